package org.railcap.chart;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.railcap.chart.Panel.Call;
import org.railcap.chart.Panel.Mark;
import org.railcap.chart.Panel.Span;
import org.railcap.chart.Panel.Station;
import org.railcap.chart.Panel.Train;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class TimeDistanceDiagramTest {
  private static final List<Station> LINE =
      List.of(new Station("A", 0, 0, 1), new Station("B", 10, 2, 2), new Station("C", 40, 0, 0));

  @Test
  void namesStayTextWhateverTheyHold() throws Exception {
    String hostile = "<script>a&\"b\u0001\ud800";
    Panel panel =
        new Panel(hostile, List.of(new Station(hostile, 0, 0, 1)), 0, 60, List.of())
            .withSpans(List.of(new Span(hostile, 0, 60)))
            .withMarks(List.of(new Mark(Symbol.CONFLICT, 0, 5, hostile)));
    String svg = TimeDistanceDiagram.draw(hostile, hostile, MINUTES, List.of(panel));
    assertThat(elements(svg, "script")).isEmpty();
    assertThat(texts(svg)).filteredOn("<script>a&\"b��"::equals).hasSize(5);
  }

  @Test
  void persianNamesAreIntactAndRunRightToLeft() throws Exception {
    String svg = draw(new Panel("", List.of(new Station("بادرود (۲)", 0, 0, 0)), 0, 9, List.of()));
    Element name = elements(svg, "tspan").get(0);
    assertThat(name.getTextContent()).isEqualTo("بادرود (۲)");
    assertThat(name.getAttribute("direction")).isEqualTo("rtl");
  }

  @Test
  void stationsLieByDistanceAndTrainsAreCutAtTheEndOfThePeriod() throws Exception {
    String svg = draw(new Panel("", LINE, 0, 25, List.of(train(0))));
    String[] corners = elements(svg, "polyline").get(0).getAttribute("points").split("[ ,]");
    double top = Double.parseDouble(corners[1]);
    assertThat(Double.parseDouble(corners[3]) - top).isEqualTo(210 * 0.25);
    assertThat(Double.parseDouble(corners[7]) - top).isEqualTo(210 * 0.5);
  }

  @Test
  void crowdedNamesDoNotOverlap() throws Exception {
    List<Station> crowded = new ArrayList<>();
    IntStream.range(0, 30).forEach(i -> crowded.add(new Station("S" + i, i / 15 * 99, 0, 1)));
    List<Double> baselines =
        elements(draw(new Panel("", crowded, 0, 60, List.of())), "text").stream()
            .filter(text -> text.getTextContent().matches("S\\d+"))
            .map(text -> Double.parseDouble(text.getAttribute("y")))
            .toList();
    assertThat(baselines).hasSize(30);
    for (int i = 1; i < baselines.size(); i++) {
      assertThat(baselines.get(i) - baselines.get(i - 1)).isGreaterThan(Font.LABEL.size());
    }
  }

  @Test
  void aBusyDayWrapsIntoRows() throws Exception {
    List<Train> trains = IntStream.range(0, 200).mapToObj(i -> train(i * 7)).toList();
    List<String> texts = texts(draw(new Panel("", LINE, 0, 1440, trains)));
    assertThat(texts).filteredOn("B"::equals).hasSize(3);
    assertThat(texts).contains("00:00", "24:00");
  }

  @Test
  void theClockTakesSecondsAndPassesMidnight() throws Exception {
    Panel panel = new Panel("", LINE, 86_000, 91_000, List.of());
    assertThat(texts(TimeDistanceDiagram.draw("", "", SECONDS, List.of(panel)))).contains("25:00");
  }

  @Test
  void theLegendExplainsOnlyWhatIsDrawn() throws Exception {
    Panel panel = new Panel("", LINE, 0, 60, List.of(train(0)));
    assertThat(texts(draw(panel.withMarks(List.of(new Mark(Symbol.SKIPPED_STOP, 1, 9, ""))))))
        .contains("local", "standing", "skipped stop", "single track", "double track")
        .doesNotContain("conflict", "fixed train");
  }

  @Test
  void ticksAreRoundAndEncloseTheValues() {
    assertThat(Ticks.covering(3, 97, 5).values()).containsExactly(0., 20., 40., 60., 80., 100.);
    assertThat(Ticks.covering(0, 0.3, 3).values().stream().map(Ticks::label))
        .containsExactly("0", "0.1", "0.2", "0.3");
    assertThat(Ticks.covering(5, 5, 4).share(5)).isZero();
    assertThat(Ticks.label(2400)).isEqualTo("2,400");
    assertThat(Ticks.clock(90_061)).isEqualTo("25:01:01");
  }

  private static Train train(double at) {
    List<Call> calls =
        List.of(new Call(0, at, at), new Call(1, at + 10, at + 15), new Call(2, at + 45, at + 45));
    return new Train("T" + at, "local", calls, false);
  }

  private static String draw(Panel panel) {
    return TimeDistanceDiagram.draw("Title", "", MINUTES, List.of(panel));
  }

  private static List<String> texts(String svg) throws Exception {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }

  private static List<Element> elements(String svg, String name) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
