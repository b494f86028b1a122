package org.emap.cli;

import picocli.CommandLine.Command;

@Command(name = "build")
final class BuildCommand {}
