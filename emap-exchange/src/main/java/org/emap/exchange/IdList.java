package org.emap.exchange;

import java.util.List;

/**
 * The lanes that one kind of link leads to.
 *
 * @param names their ids as text, so that 7, 7.0 and "7" are one
 * @param complete false if the tool that wrote the list cut it short
 */
public record IdList(List<String> names, boolean complete) {}
