package org.emap.cli;

import picocli.CommandLine.Command;

@Command(name = "export")
final class ExportCommand {}
