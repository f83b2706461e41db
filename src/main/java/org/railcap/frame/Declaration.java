package org.railcap.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railcap.table.Names;

/**
 * What a process takes and returns. DescribeProcess, the command line, the clients' forms and the
 * reference page all derive from it.
 *
 * @param name in PascalCase, without the namespace
 * @param examples command-line arguments that run on the samples; a test runs each
 */
public record Declaration(
    String name,
    String title,
    String description,
    List<Input> ownInputs,
    List<Output> ownOutputs,
    List<String> examples) {

  /** The version of every process. It changes only if a client must. */
  public static final String VERSION = "1.0.0";

  public static Declaration of(String name, String title, String description) {
    return new Declaration(name, title, description, List.of(), List.of(), List.of());
  }

  /** Adds inputs. Layers are read in this order, and the first spelling of a name stands. */
  public Declaration takes(Input... more) {
    return new Declaration(name, title, description, join(ownInputs, more), ownOutputs, examples);
  }

  /** Adds {@code timeLimit} and {@code seed}. */
  public Declaration optimises() {
    return takes(Common.TIME_LIMIT, Common.SEED);
  }

  /** Adds outputs. The first is the one that a raw request gets and the command line prints. */
  public Declaration returns(Output... more) {
    return new Declaration(name, title, description, ownInputs, join(ownOutputs, more), examples);
  }

  public Declaration example(String arguments) {
    return new Declaration(
        name, title, description, ownInputs, ownOutputs, join(examples, arguments));
  }

  /** The WPS identifier, such as {@code rail:BlockCapacity}. */
  public String identifier() {
    return Common.NAMESPACE + ":" + name;
  }

  /** The command, such as {@code block-capacity}. */
  public String command() {
    return Names.kebab(name);
  }

  /** All inputs, the common ones last. */
  public List<Input> inputs() {
    return join(
        ownInputs,
        Common.BUNDLE,
        Common.FIELDS,
        result(),
        Common.CRS,
        Common.ENCODING,
        Common.DECIMAL_MARK);
  }

  /** All outputs, the warnings last. */
  public List<Output> outputs() {
    return join(ownOutputs, Common.WARNINGS);
  }

  public Optional<Input> input(String inputName) {
    return inputs().stream().filter(input -> input.name().equals(inputName)).findFirst();
  }

  public Optional<Output> output(String outputName) {
    return outputs().stream().filter(output -> output.name().equals(outputName)).findFirst();
  }

  public List<LayerInput> layers() {
    return ownInputs.stream()
        .filter(LayerInput.class::isInstance)
        .map(LayerInput.class::cast)
        .toList();
  }

  /** The description of an input as forms and help show it: a layer's comes with its columns. */
  public static String help(Input input) {
    return input instanceof LayerInput layer
        ? (layer.description() + " " + layer.columnSummary()).strip()
            + (layer.required() ? " Required, here or in the bundle." : "")
        : input.description();
  }

  Param<String> result() {
    return Common.result(outputs().stream().map(Output::name).toList());
  }

  @SafeVarargs
  private static <T> List<T> join(List<T> list, T... more) {
    return Stream.concat(list.stream(), Arrays.stream(more)).toList();
  }
}
