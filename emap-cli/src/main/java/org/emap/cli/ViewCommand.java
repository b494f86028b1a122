package org.emap.cli;

import picocli.CommandLine.Command;

@Command(name = "view")
final class ViewCommand {}
