package org.nestwork.io.hugo.built;

import java.util.List;
import java.util.stream.Stream;
import org.nestwork.io.hugo.site.Post;

/**
 * What is kept of one HTML file.
 *
 * @param post the page as it would be described if it is a post
 * @param redirect where an alias stub leads, otherwise null
 * @param article whether its metadata calls it an article or a blog posting
 * @param chosen whether the user's selector for posts matches
 * @param metaTags the tags that its metadata names
 */
record HtmlPage(
    Post post,
    String redirect,
    String language,
    boolean article,
    boolean chosen,
    List<String> metaTags,
    List<Block.Placed> blocks) {
  String path() {
    return post.path();
  }

  String key() {
    return SiteMap.key(post.path());
  }

  Stream<Block> allBlocks() {
    return blocks.stream().map(Block.Placed::block);
  }
}
