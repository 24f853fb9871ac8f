package org.nestwork.app;

import java.util.stream.Stream;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The skeleton of the menu bar; each bundle's {@code plugin.xml} fills it. */
final class Menus extends ActionBarAdvisor {
  Menus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void makeActions(IWorkbenchWindow window) {
    Stream.of(ActionFactory.SAVE, ActionFactory.SAVE_AS)
        .forEach(factory -> register(factory.create(window)));
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(
        menu(
            "&File",
            IWorkbenchActionConstants.M_FILE,
            "open",
            "save",
            IWorkbenchActionConstants.IMPORT_EXT,
            IWorkbenchActionConstants.MB_ADDITIONS,
            "end"));
    bar.add(
        menu(
            "&Edit",
            IWorkbenchActionConstants.M_EDIT,
            "undo",
            "change",
            IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(
        menu(
            "&Window",
            IWorkbenchActionConstants.M_WINDOW,
            "views",
            "look",
            IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(
        menu(
            "&Help",
            IWorkbenchActionConstants.M_HELP,
            "start",
            IWorkbenchActionConstants.MB_ADDITIONS,
            "about"));
  }

  private static MenuManager menu(String label, String id, String... groups) {
    MenuManager menu = new MenuManager(label, id);
    Stream.of(groups).map(Separator::new).forEach(menu::add);
    return menu;
  }
}
