package org.railcap.wps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.railcap.fault.Refusal;
import org.railcap.server.OgcSchemas;
import org.railcap.wps.Execute.Data;
import org.railcap.wps.Execute.Literal;
import org.railcap.wps.Execute.Mode;
import org.railcap.wps.Execute.Reference;
import org.railcap.wps.Execute.Value;
import org.railcap.wps.Execute.Wanted;

/** The readers of requests, on examples and on seeded random input. */
class RequestReadersTest {
  private static final List<String> PIECES =
      List.of(
          "<",
          ">",
          "&",
          "\"",
          "'",
          "]]>",
          "]",
          "\n",
          "\t",
          " ",
          "%",
          ";",
          "@",
          "=",
          "+",
          "a",
          "7",
          "تهران",
          "🚆",
          "&amp;",
          "<![CDATA[",
          "<!--",
          "@href=",
          "@encoding=base64",
          ";fields=");

  @Test
  void readsBackWhateverIsWritten() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Execute request = request(random);
      byte[] xml = ExecuteWriter.write(request);

      OgcSchemas.assertValid(xml);
      assertThat(read(xml)).usingRecursiveComparison().isEqualTo(request);
    }
  }

  @Test
  void readsOrRefusesDamagedXml() throws IOException {
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 1500; i++) {
      String xml = new String(ExecuteWriter.write(request(random)), ISO_8859_1);
      try {
        read(damaged(xml, random).getBytes(ISO_8859_1));
      } catch (Refusal e) {
        assertThat(e.reason()).isEqualTo(Refusal.Reason.BAD_INPUT);
        refused++;
      }
    }
    assertThat(refused).isBetween(750, 1499);
  }

  @Test
  void readsOrRefusesDamagedPairs() {
    Random random = new Random(3);
    String query =
        "DataInputs=a=1;b=eA==@encoding=base64;c=@href=x%3Ay&ResponseDocument=a@asReference=true";
    int refused = 0;
    for (int i = 0; i < 5000; i++) {
      try {
        Kvp.parse(damaged(damaged(query, random), random)).execute(Set.of("a"));
      } catch (Refusal e) {
        assertThat(e.reason()).isEqualTo(Refusal.Reason.BAD_INPUT);
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 4900);
  }

  @Test
  void keepsSemicolonsThatBelongToAValue() {
    String inputs =
        "blocks=a;b\n1;2@mimeType=text/csv;fields=from_stn=A;blocks.to_stn=B;routes=@xlink:href="
            + "http%3A%2F%2Fgeoserver%2Fwfs@mimetype=text/xml; subtype=wfs-collection/1.0;";

    Execute request =
        Kvp.parse(
                "datainputs="
                    + URLEncoder.encode(inputs, UTF_8)
                    + "&ResponseDocument=blocks;routes=@asReference=true&storeExecuteResponse=true")
            .execute(Set.of("blocks", "fields", "routes"));

    assertThat(request.inputs())
        .usingRecursiveComparison()
        .isEqualTo(
            Map.of(
                "blocks", new Data("text/csv", "a;b\n1;2".getBytes(UTF_8), Packing.TEXT),
                "fields", new Literal("from_stn=A;blocks.to_stn=B"),
                "routes", Reference.to(Execute.OWN_WFS, "text/xml; subtype=wfs-collection/1.0")));
    assertThat(request.outputs())
        .containsExactly(new Wanted("blocks", "", false), new Wanted("routes", "", true));
    assertThat(request.mode()).isEqualTo(Mode.ASYNCHRONOUS);
  }

  @Test
  void givesInlineMarkupTheNamespacesAroundIt() throws IOException {
    assertThat(content("", "\n <g:a b='&lt;&#10;'>x&amp;<g:c/></g:a>\n"))
        .isEqualTo("<g:a xmlns:g=\"urn:g\" b=\"&lt;&#10;\">x&amp;<g:c/></g:a>");
  }

  @Test
  void dropsTheLayoutAroundInlineText() throws IOException {
    assertThat(content("", "\n   <![CDATA[\ta\n\t1\n]]>\n  ")).isEqualTo("\ta\n\t1\n");
    assertThat(content("", "&lt;?xml version='1.0' encoding='latin1'?>\n&lt;é/>"))
        .isEqualTo("<é/>");
    assertThat(content("encoding='base64'", "\n YW\n Jj ")).isEqualTo("abc");
  }

  @Test
  void refusesWhatWouldBeGuessed() {
    assertThatThrownBy(() -> content("encoding='base64'", "a,b")).hasMessageContaining("base64");
    assertThatThrownBy(() -> Kvp.parse("DataInputs=a=1;a=2").execute(Set.of()))
        .hasMessageContaining("given twice");
  }

  private static String content(String attributes, String inside) throws IOException {
    String xml =
        "<Execute xmlns:g='urn:g'><DataInputs><Input><Identifier>x</Identifier><Data>"
            + ("<ComplexData " + attributes + ">" + inside + "</ComplexData>")
            + "</Data></Input></DataInputs></Execute>";
    return new String(((Data) read(xml.getBytes(UTF_8)).inputs().get("x")).bytes(), UTF_8);
  }

  private static Execute read(byte[] xml) throws IOException {
    return ExecuteReader.read(Element.parse(new ByteArrayInputStream(xml)));
  }

  private static Execute request(Random random) {
    Map<String, Value> inputs = new LinkedHashMap<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      inputs.put(text(random) + i, value(random));
    }
    Mode mode = Mode.values()[random.nextInt(3)];
    boolean document = mode != Mode.RAW;
    Wanted output = new Wanted(text(random), "text/csv", document && random.nextBoolean());
    return new Execute(
        text(random), inputs, List.of(output), mode, document && random.nextBoolean());
  }

  private static Value value(Random random) {
    byte[] bytes = new byte[random.nextInt(100)];
    random.nextBytes(bytes);
    Data body = new Data("", text(random).getBytes(UTF_8), Packing.TEXT);
    return switch (random.nextInt(4)) {
      case 0 -> new Literal(text(random));
      case 1 -> body;
      case 2 -> new Data("application/zip", bytes, Packing.BASE64);
      default -> new Reference(Execute.OWN_WPS, "text/xml", Map.of("key", text(random)), body);
    };
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder("x");
    random.ints(random.nextInt(12), 0, PIECES.size()).forEach(i -> text.append(PIECES.get(i)));
    return text + "x";
  }

  private static String damaged(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(30));
    String middle =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> text.substring(from, to).repeat(2);
          case 2 -> String.valueOf((char) random.nextInt(256));
          default -> PIECES.get(random.nextInt(PIECES.size()));
        };
    return text.substring(0, from) + middle + text.substring(to);
  }
}
