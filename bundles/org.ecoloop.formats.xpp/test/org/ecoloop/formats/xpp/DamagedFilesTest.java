package org.ecoloop.formats.xpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ecoloop.equations.Dynamics;
import org.ecoloop.equations.ProcessModel;
import org.ecoloop.formats.ImportOptions;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Snapshot;

class DamagedFilesTest {
  private static final List<String> FILES =
      List.of(
          OdeTest.PREDATION,
          """
          par h=.2,r=1
          table w % 5 0 2 r*t^2
          wiener n[1..2]
          special k=conv(even,2,1,w,x1)
          %[1..2]
          x[j]'=w(t)*x[j]-h*sum(0,1)of(shift(x1,i'))+n[j]*k([j-1])
          init x[j]=.5
          %
          global -1 {x1-.2} {h=0;x2=x1+ran(1)}
          set late {t0=3,total=2}
          @ t0=1,total=5,meth=euler
          """,
          """
          z=normal(1,.1)
          u[0..2](t+1)=z*u[j]*exp([j+1]-u[j])
          u[0..2](0)=[j*2]/7
          """);

  @Property(tries = 900, seed = "41")
  void aDamagedFileIsReadAndCanBeSavedOrIsRefusedByName(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(FILES.get(random.nextInt(FILES.size())));
    String noise = "()[]{},.e+-*^<=!'@#%;\\\n\n  09xtj";
    for (int i = random.nextInt(3); i >= 0; i--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), "" + noise.charAt(random.nextInt(noise.length())));
    }
    Network network;
    try {
      Source source = Source.of("model.ode", text.toString().getBytes(UTF_8));
      network = new OdeReader().read(source, ImportOptions.DEFAULT).network();
    } catch (InputException e) {
      assertTrue(e.getMessage().startsWith("model.ode"), e.getMessage());
      return;
    }
    assertArrayEquals(
        change(network), change(ModelFiles.parse("saved", ModelFiles.toBytes(network))));
  }

  private static double[] change(Network network) {
    Dynamics flow = ProcessModel.of(Snapshot.of("model", network)).change();
    double[] change = new double[flow.size()];
    flow.rates().steady().evaluator().values(3, flow.initialState(), change);
    return change;
  }
}
