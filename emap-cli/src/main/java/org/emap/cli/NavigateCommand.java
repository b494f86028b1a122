package org.emap.cli;

import picocli.CommandLine.Command;

@Command(name = "navigate")
final class NavigateCommand {}
