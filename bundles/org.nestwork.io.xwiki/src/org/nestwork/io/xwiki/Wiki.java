package org.nestwork.io.xwiki;

import java.util.List;

/**
 * The pages that a source gave.
 *
 * @param partial whether the wiki is known to have more, so that an absent page may well exist
 * @param base the address of the wiki's root, or empty
 */
record Wiki(List<WikiPage> pages, boolean partial, String base) {}
