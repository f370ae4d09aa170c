package org.ecoloop.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class VensimTest {
  /** A stock with two flows, and a second view with its shadow. */
  static final String FISHERY =
      """
      {UTF-8}
      Fish stock= INTEG (births-"catch, \\"landed\\"", first stock)
      \t~\ttonnes
      \t~\t\t|
      \\\\\\---/// Sketch information - do not modify anything except names
      V300  Do not put anything below this section - it will be ignored
      *Stock
      $192-192-192,0,Arial|12||0-0-0|0-0-0|0-0-255|-1--1--1|-1--1--1|96,96,100,0
      10,1,Fish stock,300,100,40,20,3,3,0,0,0,0,0,0
      12,2,48,100,100,10,8,0,3,0,0,-1,0,0,0
      1,3,5,1,4,0,0,22,0,0,0,-1--1--1,,1|(240,100)|
      1,4,5,2,68,0,0,22,0,0,0,-1--1--1,,1|(150,100)|
      11,5,48,200,100,6,8,34,3,0,0,1,0,0,0
      10,6,births,200,120,20,8,40,3,0,0,-1,0,0,0
      1,7,9,2,4,0,0,22,0,0,0,-1--1--1,,1|(450,100)|
      1,8,9,1,100,0,0,22,0,0,0,-1--1--1,,1|(360,100)|
      11,9,48,400,100,6,8,34,3,0,0,1,0,0,0
      10,10,"catch, \\"landed\\"",400,120,20,8,40,3,0,0,-1,0,0,0
      1,11,1,5,1,0,83,0,0,64,0,-1--1--1,,1|(250,60)|
      1,12,1,10,1,0,0,0,0,64,0,-1--1--1,,1|(350,60)|
      10,13,first stock,300,40,20,8,8,3,0,0,0,0,0,0
      1,14,13,1,0,0,0,0,0,64,1,-1--1--1,,1|(300,70)|
      12,15,0,300,200,40,20,8,7,0,0,-1,0,0,0
      10 years of surveys
      \\\\\\---/// Sketch information - do not modify anything except names
      V300  Do not put anything below this section - it will be ignored
      *Market
      $192-192-192,0,Arial|12||0-0-0|0-0-0|0-0-255|-1--1--1|-1--1--1|96,96,100,0
      10,1,FISH_STOCK,100,50,40,20,8,2,0,3,-1,0,0,0,128-128-128,0-0-0,|12||128-128-128
      10,2,price,300,50,20,8,8,3,0,0,0,0,0,0
      1,3,1,2,1,0,79,0,0,64,0,-1--1--1,,1|(200,30)|
      ///---\\\\\\
      """;

  @Test
  void shadowsFlowsAndPolaritiesMakeOneDigraph() {
    Imported read = Samples.read("m.mdl", FISHERY);
    String landed = "catch, \"landed\"";
    assertEquals(
        List.of("Fish stock", "births", landed, "first stock", "price"), Samples.labels(read));
    assertEquals(
        "Fish stock+births Fish stock-price Fish stock?# births+Fish stock #-Fish stock"
            .replace("#", landed),
        Samples.links(read));
    assertEquals(
        List.of(100, 120, 120, 40, 400),
        read.network().getVariables().stream().map(each -> each.getY()).toList());
    assertEquals("10 years of surveys", read.network().getNotes().get(0).getText());
    List.of("equations were not read", "without a polarity", "initial value")
        .forEach(each -> Samples.assertNoticed(read, each));
  }

  @Test
  void aSketchThatIsNotWholeOrNotClearIsRefused() {
    Samples.assertRefused("m.mdl", FISHERY.substring(0, 900), "cut off");
    Samples.assertRefused(
        "m.mdl", FISHERY.replace(",83,", ",78,"), "line 19: the arrow from Fish stock to births");
    Samples.assertRefused("m.mdl", FISHERY.replace("V300", "V160"), "format 160");
    Samples.assertRefused("m.mdl", "Model { Name \"engine\" }", "no Vensim sketch");
  }
}
