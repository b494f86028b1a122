package org.emap.logs.io;

/**
 * A line that is kept.
 *
 * @param text without its line end
 * @param number counted from 1
 * @param ended false for a last line that has no line end, and so may be cut off
 */
public record TextLine(String text, long number, boolean ended) {}
