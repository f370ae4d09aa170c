package org.ecoloop.checks.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ecoloop.checks.Headless;
import org.ecoloop.checks.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs of ODE files, with | for a line break. The values are XPPAUT 6.11's, or closed forms. */
class OdeRunsTest {
  private Path folder;
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path temporary) {
    Headless.start();
    folder = temporary;
    shell = new Shell(folder);
  }

  private Path save(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('|', '\n'));
  }

  private double[] end(Path file, String options, int variables) {
    String json = shell.succeeds("simulate " + file + " --points 0 --format json" + options);
    return JsonParser.parseString(json)
        .getAsJsonObject()
        .getAsJsonObject("result")
        .getAsJsonObject("final")
        .asMap()
        .values()
        .stream()
        .limit(variables)
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  private Path exported(Path file) {
    Path ode = folder.resolve("written.ode");
    shell.succeeds("convert " + file + " -o " + ode);
    return ode;
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      quoteCharacter = '`',
      textBlock =
          """
      par r0=1,a=0.5|r(t)=r0*(1+a*sin(t))|x'=r(t)*x*(1-x)|init x=0.1|@ total=5 : 0.959338
      par r=1.5|x(t+1)=x*exp(r*(1-x))|init x=0.2|@ meth=discrete,total=5 : 0.987149
      x'=t|@ meth=discrete,total=3,dt=.5,t0=2 : 4
      y'=2|x(t+1)=x/2|init x=1|@ total=3 : 2 0.125
      par r=1,h=0.1|x[1..3]'=r*x[j]*(1-x[j]/[j])-h*x[j]|init x[1..3]=0.5|@ total=5 : 0.892072 1.749469 2.574175
      %[1..2]|x[j]'=[j*2]|y[j]'=x[j]|%|x[1..2](0)=[j]*3|init x1=9|@ total=1 : 5 4 10 8
      u[0..2]'=sum(0,2)of(i'*shift(k0,mod([j]+i',3)))|par k0=1,k1=10,k2=100|@ total=1 : 210 102 21
      x[1..2]'=delay(x[j],5)|x[1..2](0)=3|@ total=1 : 3 3
      x[0..2]'=k([j])|u[0..2]'=0|init u0=1,u1=10,u2=100|@ total=1|table w % 3 0 2 2^t|special k=conv(even,3,1,w,u0) : 52 421 250
      x[0..2]'=k([j])|u[0..2]'=0|init u0=1,u1=10,u2=100|@ total=1|table w % 3 0 2 2^t|special k=conv(0,3,1,w,u0) : 42 421 210
      x[0..2]'=k([j])|u[0..2]'=0|init u0=1,u1=10,u2=100|@ total=1|table w % 3 0 2 2^t|special k=conv(periodic,3,1,w,u0) : 142 421 214
      x[0..2]'=k([j])|u[0..2]'=0|init u0=1,u1=10,u2=100|@ total=1|table m % 6 0 5 t+1|special k=mmult(2,3,m,u0) : 21 43 65
      par k=2|x'=k*x/t|init x=1|@ t0=1,total=2,dt=0.01 : 9
      par r=0.01|x'=r*x*(1-x)|init x=0.01|@ total=1000,dt=1 : 0.995526
      x'=1|y'=0|z'=0|par p=0|global 1 x-1.02 {x=0;y=x+5;p=7;z=p+1}|@ total=1.5 : 0.48 5 1 7
      x'=-1|init x=1|global -1 {x} {x=2}|@ total=3.5 : 1.5
      x'=1|global 0 t-.5 {x=3}|@ total=1 : 3.5
      par a=2|table f % 3 0 2 a*t^2|x'=f(t)|@ t0=-1,total=4 : 16
      table f rows.tab|x'=f(t)|@ t0=-1,total=4 : 8
      table f held.tab|x'=f(t)|@ total=2 : 1
      """)
  void aFileRunsAsInXppautAndSoDoesItsExport(String lines, String values) throws IOException {
    save("rows.tab", "3|0|2|0|1|4");
    save("held.tab", "i3|0|2|0|1|4");
    double[] expected = numbers(values);
    Path file = save("model.ode", lines);
    assertArrayEquals(expected, end(file, "", expected.length), 1e-6);
    if (!lines.contains("global 0")) {
      assertArrayEquals(expected, end(exported(file), "", expected.length), 1e-6);
    }
  }

  @Test
  void aTableFollowsItsParametersAndASetItsClock() throws IOException {
    Path file =
        save("model.ode", "par a=2|table f % 3 0 2 a*t^2|x'=f(t)|set late {t0=1,total=1,a=4}");
    assertEquals(10, end(file, " --scenario late", 1)[0], 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      x' = 0|init x = 1|every 1 from 0.5 until 2.5: x = 2*x|duration 5 ; 8
      x' = 1|y' = 0|init x = 0, y = 0|twice = 2*x|at 1, 2: x = 0, y = y + twice|duration 2.5 ; 0.5 4
      x' = 1|y' = 0|init x = 0, y = 0|when x > 1 and t > 2: y = x|duration 3 ; 3 2
      start 10|next x = x + C|init x = 0|input C|  data from 10 by 1: 1 2 4|duration 4 ; 11
      next x = z*x|init x = 1|noise z ~ lognormal(2, 0)|duration 3 ; 8
      """)
  void eventsInputsAndNoiseAreWritten(String lines, String values) throws IOException {
    double[] expected = numbers(values);
    Path ode = exported(save("model.eco", lines));
    assertArrayEquals(expected, end(ode, "", expected.length), 1e-6);
  }

  @Test
  void aWrittenEventAvoidsTheEndOfAStepWhereXppautMissesIt() throws IOException {
    String text = Files.readString(exported(save("model.eco", "x' = 1|at 2: x = 0")));
    assertTrue(text.contains("global -1 {(2)-(t+1e-8)} {x=0}"), text);
  }

  @Test
  void aWienerProcessIsWhiteNoiseInRatesAndANormalDrawInSteps() throws IOException {
    Path rates = exported(save("rates.ode", "wiener w|x'=x*w"));
    assertTrue(shell.messages().contains("with meth=euler only"));
    assertTrue(Files.readString(rates).contains("@ meth=euler"));
    assertTrue(shell.succeeds("convert " + rates + " --to eco").contains("noise w ~ white"));
    Path steps = save("steps.ode", "wiener w|x(t+1)=x+w+ran(2)");
    String text = shell.succeeds("convert " + steps + " --to eco");
    assertTrue(text.contains("noise w ~ normal(0, 1)") && text.contains("~ uniform(0, 2)"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      x' = 0|y' = 0|at 1: x = y, y = x ; each other's old ones
      x' = 0|at 0: x = 1 ; at or before the start
      next x = x|when x > 1: x = 0 ; between two steps
      next x = z|noise z ~ gamma(1, 2) ; no gamma distribution
      x' = C|input C|  data from 0 by 1: 1 2|  interpolation linear|  period 3 ; to be held if it repeats
      """)
  void whatXppautCannotSayIsRefused(String lines, String reason) throws IOException {
    shell.refuses("convert " + save("model.eco", lines) + " --to xppaut", reason);
  }
}
