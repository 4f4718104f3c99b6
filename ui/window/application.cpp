#include "ui/window/application.h"

#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QScreen>
#include <QSettings>
#include <malloc.h>

namespace quadcover {

bool hasDisplay() {
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

void setUpApplication() {
    // Left alone, glibc hands each freed image back to the kernel, and the next frame faults it in.
    constexpr int kLargestPooledBytes = 32 << 20;
    mallopt(M_MMAP_THRESHOLD,
            kLargestPooledBytes); // NOLINT(concurrency-mt-unsafe): no workers yet.
    mallopt(M_TRIM_THRESHOLD, 2 * kLargestPooledBytes); // NOLINT(concurrency-mt-unsafe)
    QApplication::setOrganizationName("quadcover");
    QApplication::setApplicationName("quadcover");
    QApplication::setApplicationDisplayName("QuadCover");
    QApplication::setApplicationVersion(QUADCOVER_VERSION);
    QApplication::setStyle("Fusion");
    QApplication::setWindowIcon(QIcon(":/icons/quadcover.svg"));
}

void runWindow(LoadedScene scene, const std::string& title, bool isExample) {
    std::string name = "quadcover";
    std::array<char*, 2> arguments{name.data(), nullptr};
    int count = 1;
    const QApplication application(count, arguments.data());
    const bool isDesktopDark = QApplication::palette().window().color().lightness() < 128;
    setUpApplication();

    QSettings settings;
    Workbench bench;
    bench.appearance().set(&MapStyle::theme, settings.value("dark", isDesktopDark).toBool()
                                                 ? &Theme::dark()
                                                 : &Theme::light());
    bench.document().reset(contentOf(std::move(scene), isExample ? Menus::exampleTitle(title)
                                                                 : QString::fromStdString(title)));
    MainWindow window(bench);
    window.resize(window.size()
                      .expandedTo(window.screen()->availableSize() * 0.8)
                      .boundedTo(window.screen()->availableSize()));
    window.restoreGeometry(settings.value("geometry").toByteArray());
    window.show();
    QApplication::exec();

    settings.setValue("dark", bench.appearance().theme().isDark);
    if (!window.isFullScreen()) {
        settings.setValue("geometry", window.saveGeometry());
    }
}

} // namespace quadcover
