package org.nestwork.io.hugo.site;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.nestwork.core.Place;
import org.nestwork.io.Draft;
import org.nestwork.io.http.Excerpt;
import org.nestwork.io.merge.BrokenLinks;
import org.nestwork.io.names.NameIndex;
import org.nestwork.io.names.Suggestion;
import org.nestwork.model.GroupStyle;
import org.nestwork.model.Link;
import org.nestwork.model.NestworkFactory;
import org.nestwork.model.Node;
import org.nestwork.model.Origin;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;

/** Puts a site's posts, terms and links into a draft. Posts are named by their paths. */
public final class Blog {
  private static final int SUGGESTIONS = 2;

  /** Admits two wrong letters in twelve, but not a name that is merely part of another. */
  private static final double CLOSE = 0.65;

  private final Draft draft;
  private final SitePaths paths;
  private final Set<List<Object>> broken = new HashSet<>();
  private NameIndex<String> postsByName;
  private int posts;

  public Blog(Draft draft, SitePaths paths) {
    this.draft = draft;
    this.paths = paths;
    GroupStyle post = style(Kinds.PAGE, "#B0CFFF");
    post.setScale(1.5);
    // Sized by links, a popular tag would outgrow the posts.
    draft.view().getStyle().setSizeBy(Field.KIND);
    GroupStyle tag = style(Kinds.TAG, "#FFA7CE");
    tag.setLabelPrefix("#");
    tag.setMonospace(true);
    tag.setScale(0.8);
  }

  private GroupStyle style(String kind, String color) {
    GroupStyle style = NestworkFactory.eINSTANCE.createGroupStyle();
    style.setName(kind);
    style.setColor(color);
    draft.view().getStyle().getGroups().add(style);
    return style;
  }

  public int posts() {
    return posts;
  }

  public void post(Post post) {
    posts++;
    Node node = draft.node(Kinds.PAGE, post.path());
    node.setLabel(
        post.title().isBlank() ? SitePaths.lastName(SitePaths.key(post.path())) : post.title());
    put(node, Field.URL, paths.url(post.path()));
    put(node, Field.DESCRIPTION, Excerpt.of(post.description()));
    put(node, Field.IMAGE, paths.address(post.path(), post.image()));
    put(node, Field.DATE, post.date());
    put(node, "section", post.section());
    draft.origin(node, post.place());
  }

  /** Gives a post a term. The first spelling of a term becomes its label. */
  public void term(String post, Term term, Place place) {
    // A taxonomy named "pages" must not turn its terms into posts.
    String kind =
        Set.of(Kinds.PAGE, Kinds.MEDIA, Kinds.WORK, Kinds.LINK).contains(term.kind())
            ? term.kind() + "-term"
            : term.kind();
    Node node = draft.node(kind, term.path());
    if (node.getOrigins().isEmpty()) {
      node.setLabel(term.title());
      put(node, Field.URL, paths.url(term.path()));
      draft.origin(node, place);
    }
    Link link = draft.link(draft.find(Kinds.PAGE, post), node, kind, true);
    if (link.getOrigins().isEmpty()) {
      draft.origin(link, place);
    }
  }

  /** Links two posts, once however often the text does it. A link to the post itself is none. */
  public void link(String from, String to, Place place) {
    if (!from.equals(to)) {
      Link link =
          draft.link(draft.find(Kinds.PAGE, from), draft.find(Kinds.PAGE, to), Kinds.LINK, true);
      List<Origin> origins = link.getOrigins();
      if (origins.isEmpty() || origins.get(origins.size() - 1).getRow() != place.row()) {
        draft.origin(link, place);
      }
    }
  }

  /** Reports a link that leads nowhere. Call it after all posts are in, which it may suggest. */
  public void brokenLink(String from, String written, Place place) {
    if (broken.add(List.of(written, place))) {
      Node post = draft.find(Kinds.PAGE, from);
      draft.finding(
          post,
          BrokenLinks.finding(post.getLabel(), written, place).suggesting(suggestions(written)));
    }
  }

  private List<String> suggestions(String written) {
    if (written.matches("[\\w-]+(\\.[\\w-]+)*\\.(com|org|net|edu|gov|io)(/.*)?|www\\..*")) {
      return List.of("https://" + written);
    }
    if (postsByName == null) {
      postsByName = new NameIndex<>();
      draft.network().getNodes().stream()
          .filter(node -> Kinds.PAGE.equals(Kinds.of(node)))
          .map(Node::getId)
          .forEach(path -> postsByName.add(nameIn(path), path));
    }
    return postsByName.suggest(nameIn(written), SUGGESTIONS, path -> true).stream()
        .filter(each -> each.likeness().score() >= CLOSE)
        .map(Suggestion::target)
        .toList();
  }

  private static String nameIn(String link) {
    return SitePaths.lastName(SitePaths.key(link.replaceFirst("[?#].*", "")))
        .replaceFirst("\\.(md|html)$", "");
  }

  private void put(Node node, String field, String value) {
    draft.put(node, field, value.isEmpty() ? null : value);
  }
}
