package org.ecoloop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;
import org.ecoloop.analysis.Analysis;
import org.ecoloop.analysis.AnalysisEntry;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.analysis.report.Tone;

/** A command line with the standard formats, and two small analyses in place of the real ones. */
final class Fixture {
  static final List<AnalysisEntry> ANALYSES =
      List.of(
          entry("links", Fixture::countLinks),
          new AnalysisEntry("sample", "Sample", "Samples.", "Sampling", "", Sample::new));

  final ByteArrayOutputStream out = new ByteArrayOutputStream();
  final ByteArrayOutputStream err = new ByteArrayOutputStream();

  static {
    Object token = new Object();
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, token, null);
    String name = "org.ecoloop.formats";
    Path file = Path.of(System.getProperty("ecoloop.root"), "bundles", name, "plugin.xml");
    try (InputStream in = Files.newInputStream(file)) {
      registry.addContribution(
          in, ContributorFactorySimple.createContributor(name), false, name, null, token);
      RegistryFactory.setDefaultRegistryProvider(() -> registry);
    } catch (IOException | CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  static AnalysisEntry entry(String command, Analysis analysis) {
    return new AnalysisEntry(command, command, "Runs " + command + ".", () -> analysis);
  }

  CommandLine with(List<AnalysisEntry> analyses) {
    return new CommandLine(new Terminal(out, err), () -> analyses);
  }

  int run(String... arguments) {
    return with(ANALYSES).run(arguments);
  }

  String output() {
    return out.toString(UTF_8);
  }

  String messages() {
    return err.toString(UTF_8);
  }

  private static Report countLinks(Request request, IProgressMonitor monitor) {
    return Report.builder()
        .verdict(Tone.NEUTRAL, "Counted.")
        .value("variables", request.digraph().variables().stream().map(v -> v.label()).toList())
        .value("links", request.digraph().links().size())
        .build();
  }

  /** Has no answer without samples. */
  private static final class Sample implements Analysis {
    private static final Option SAMPLES =
        Option.of(Option.Kind.INTEGER, "samples", "Samples", "How many.").withDefault("1");

    @Override
    public List<Option> options() {
      return List.of(SAMPLES);
    }

    @Override
    public Report run(Request request, IProgressMonitor monitor) {
      long samples = request.integer(SAMPLES);
      return samples == 0
          ? Report.builder().verdict(Tone.NO_ANSWER, "No answer.").build()
          : Report.builder().verdict(Tone.GOOD, "Sampled.").value("samples", samples).build();
    }
  }
}
