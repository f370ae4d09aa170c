package org.ecoloop.formats.xpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.VectorFunction;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;
import org.ecoloop.model.digraph.SignedDigraph;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values of formulas and histories are those that XPPAUT 6.11 computes. */
class OdeTest {
  static final String PREDATION =
      """
      # Hares and lynx
      PARAM r=1.5, K=10 a=.5
      number half = 2
      !twice=2*R
      eat(prey,H)=prey/(h+prey)
      taken=A*eat(x,half)*y
      dX/dt = r*x*(1-x/k) \\
         - taken   # grazing
      y'=taken-twice*y
      x(0)=2
      init y=4
      aux Total.B=x+y
      set rich {k=20, x=5}
      @ total=200, xp=x
      done
      anything at all
      """;

  private final List<String> notices = new ArrayList<>();

  private Network read(String text) {
    Source source = Source.of("model.ode", text.getBytes(UTF_8));
    Network network = new OdeReader().read(source, ImportOptions.DEFAULT).network();
    notices.addAll(source.notices());
    return network;
  }

  private static String write(Network network) {
    return new String(new OdeWriter().write(network).content(), UTF_8);
  }

  /** The rates at the initial state and time 3, where delays read the history. */
  private static double[] rates(Snapshot model) {
    Dynamics dynamics = Dynamics.of(model);
    VectorFunction rates = dynamics.rates();
    double[] inputs = Arrays.copyOf(dynamics.initialState(), rates.inputCount());
    double[] delays = rates.evaluator().delays();
    double[] out = new double[dynamics.size()];
    for (int i = 0; i < delays.length; i++) {
      dynamics.history().evaluator().values(-delays[i], dynamics.initialState(), out);
      inputs[out.length + i] = out[rates.lags().get(i).source()];
    }
    rates.evaluator().values(3, inputs, out);
    return out;
  }

  private static double[] rates(Network network) {
    return rates(Snapshot.of("model", network));
  }

  @Test
  void everySpellingIsReadWhateverItsCase() {
    Network network = read(PREDATION);
    assertArrayEquals(new double[] {2.4 - 1, 1 - 12}, rates(network), 1e-14);
    assertEquals(
        1.5 * 5 * 0.75 - 2 * 5 / 7.0,
        rates(Snapshot.of("model", network).withScenarios(List.of("rich")))[0],
        1e-14);
    assertEquals("Hares and lynx\n@ xp=x", network.getDescription());
    assertEquals(200, network.getClock().getDuration());
    assertEquals("X + y", network.getFormulas().get(3).getExpression());
    assertArrayEquals(
        new Sign[][] {{Sign.UNKNOWN, Sign.NEGATIVE}, {Sign.POSITIVE, Sign.NEGATIVE}},
        SignedDigraph.of(network).signs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      2^3^2 ; 64
      -2**2 ; -4
      1+2<2 ; 1
      2*3>4 ; 0
      3>2^2 ; 1
      -1<0 ; 0
      1|0&0 ; 1
      0|1+1 ; 2
      2*1&3 ; 1
      not(0)+1 ; 2
      1+if(2>1)then(5)else(6)*2 ; 11
      heav(0)+sign(0)+mod(-1,3)+flr(-.5) ; 2
      """)
  void operatorsBindAsInXppaut(String formula, double value) {
    assertEquals(value, rates(read("x'=" + formula))[0], 0);
  }

  @Test
  void aComparisonThatBindsOddlyIsPointedOut() {
    read("x'=(x>1)*2+if(x>1&x<2)then(1)else(0)");
    assertFalse(notices.toString().contains("compares"));
    read("x'=x>1*2");
    assertTrue(notices.toString().contains("read as (x > 1)*2"));
  }

  @Test
  void aHistoryComesFromTheZeroLineAlone() {
    Network network =
        read(
            "x'=delay(x,1)\ninit x=2\ny'=delay(y,1)\ny(0)=3\nz'=delay(z,2)\nz(0)=1+t\nw'=delay(w,1)\ninit w=2\nw(0)=5");
    assertArrayEquals(new double[] {0, 3, -1, 5}, rates(network));
    assertEquals(
        List.of(2.0, 3.0, 1.0, 5.0),
        network.getVariables().stream().map(Variable::getInitialValue).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      table f ../f.tab ; beside this one
      table f % 1 0 1 t ; length of 2 or more
      special k=gill(0,x) ; (special)
      special k=conv(even,9,2,w,x) ; must be a table
      markov z 2 ; Markov variable
      global 0 x-1 {x=0} ; only at a fixed time
      global 1 x-1 {arret=1} ; ends the run
      global 1 x-1 {q=0} ; neither a variable
      @ dt=-0.1 ; backwards in time
      y(t)=int{exp(-t)#x} ; Volterra
      0=x+y ; algebraic condition
      u[1..4]'=-u[2*j] ; is no index
      u[j]'=1 ; needs a range
      u[1..99999999]'=1 ; limit
      %[1..2] ; at its end
      y'=sum(0,x)of(i') ; indices are numbers
      y'=sum(0,99999999)of(x) ; limit
      y'=shift(x,2) ; leaves the names
      y'=ran(1) ; function ran
      y'=z ; z is not defined
      X'=1 ; defined in line 1
      par a=0,5 ; decimals with a point
      par a=1/2 ; plain number
      init q=1 ; no equation
      Predator and prey ; no statement
      """)
  void whatCannotBeReadIsNamedWithItsLine(String line, String cause) {
    String message = assertThrows(InputException.class, () -> read("x'=-x\n" + line)).getMessage();
    assertTrue(message.startsWith("model.ode, line 2: ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2^d^2 - -D*(d - 1) + 1e-7/D/d",
        "(D + 1 > 2*d or not(d) and t < 4) + if(D < -d, 1, 2)*3",
        "ceil(D) + floor(-D) + pow(D, d)^2 + max(1, d, D) + sin*sin(time)",
        "interpolate(t, 0, -1, 2, 5, 4, d)",
        "delay(croissance_é*t, d) + late(D) + delay(late(D), 0.5)"
      })
  void aWrittenModelReadsBackWithTheSameRates(String rate) {
    NetworkBuilder builder = new NetworkBuilder();
    Variable demand = builder.variable("D");
    demand.setRate(rate + (" + croissance_é/d").repeat(200));
    demand.setInitialValue(2.5);
    demand.setHistory("D*exp(t/d)");
    builder.parameter("d", 3);
    builder.parameter("sin", -0.5);
    builder.formula("croissance_é", "half(D)^2");
    builder.formula("half", "d/2 + D").setArguments("d");
    builder.formula("late", "delay(x, 1)").setArguments("x");
    builder.network().setTitle("Ends in \\\nx[1..2]'=1");

    String text = write(builder.network());
    assertTrue(text.lines().allMatch(line -> line.length() < 1024));
    assertArrayEquals(rates(builder.network()), rates(read(text)), 1e-9);
  }

  @Test
  void setsOutputsAndOptionsAreWrittenAgain() {
    List<String> lines = write(read(PREDATION)).lines().toList();
    assertTrue(
        lines.containsAll(List.of("set rich {K=20,X=5}", "aux Total_B=X+y", "@ total=200")),
        lines.toString());
  }
}
