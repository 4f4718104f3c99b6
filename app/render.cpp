#include "app/arguments.h"
#include "app/commands.h"
#include "app/method_flags.h"
#include "app/terminal.h"
#include "core/io/export/input_guard.h"
#include "core/io/text/words.h"
#include "core/methods/registry.h"
#include "core/reports/comparison_reports.h"
#include "ui/figures/caption.h"
#include "ui/figures/playback_figures.h"
#include "ui/figures/plot_figure.h"
#include "ui/map/layers/looks.h"
#include "ui/map/layers/saved_view.h"
#include "ui/window/application.h"

#include <QRegularExpression>

#include <iostream>

namespace quadcover {
namespace {

struct RenderArguments {
    SceneArguments scene;
    Options options = defaultDisplayOptions();
    std::string out;
    std::string look;
    std::string layers;
    std::string chart;
    std::string view;
    std::string inset;
    std::string xRange;
    std::string yRange;
    std::string credit;
    bool caption = false;
    std::string colour;
    std::string preset;
    std::string size;
    std::string title;
    Page page;
    int fontPoints = 0;
    bool playback = false;
    int frames = 0;
    double budget = kUsualBudgetSeconds;
};

Page pageOf(const RenderArguments& arguments, const CLI::App& command) {
    Page page = arguments.page;
    if (figureFormatOf(arguments.out) == FigureFormat::Gif && command.count("--dpi") == 0) {
        page.dpi = Page::kAnimationDpi;
    }
    page.title = QString::fromStdString(arguments.title);
    if (!arguments.preset.empty()) {
        const auto* preset = std::ranges::find(kPagePresets, arguments.preset, &PagePreset::name);
        if (preset == kPagePresets.end()) {
            throw OptionError(
                Message::tr("--preset is %1; choose one of %2")
                    .with(excerpt(arguments.preset), listOf(kPagePresets, &PagePreset::name)));
        }
        page.millimetres = preset->millimetres;
        page.fontPoints = preset->fontPoints;
    }
    if (!arguments.size.empty()) {
        const QRegularExpressionMatch size =
            QRegularExpression(R"(^(\d*\.?\d+)x(\d*\.?\d+)(mm|in)?$)")
                .match(QString::fromStdString(arguments.size));
        if (!size.hasMatch()) {
            throw OptionError(Message::tr("--size is %1; write it as 140x100mm or 7x5in")
                                  .with(excerpt(arguments.size)));
        }
        page.millimetres = (size.captured(3) == "in" ? 25.4 : 1) *
                           QSizeF(size.captured(1).toDouble(), size.captured(2).toDouble());
    }
    page.fontPoints = arguments.fontPoints > 0 ? arguments.fontPoints : page.fontPoints;
    page.validate();
    return page;
}

Plot chartOf(const Scene& scene, const RenderArguments& arguments) {
    const bool isEarth = scene.surface == Surface::Earth;
    Options options = arguments.options;
    options.method = "exact";
    const std::vector<Plot> known = comparisonPlots({}, isEarth);
    const auto found = std::ranges::find(known, arguments.chart, &Plot::name);
    if (found == known.end()) {
        throw OptionError(Message::tr("--chart is %1; choose one of %2")
                              .with(excerpt(arguments.chart), listOf(known, &Plot::name)));
    }
    if (arguments.chart == "multiplicity") {
        return multiplicityBars(computeCoverage(scene, options), isEarth);
    }
    return comparisonPlots(compareMethods(scene, options, arguments.budget,
                                          arguments.chart == "error-time" ? Refinement::Beyond
                                                                          : Refinement::ToEpsilon,
                                          ProgressLine().control()),
                           isEarth)
        .at(static_cast<std::size_t>(found - known.begin()));
}

/// "A,B", where either may be left out.
AxisLimits limitsIn(const std::string& text, const std::string& flag) {
    const std::size_t comma = text.find(',');
    const std::array parts{text.substr(0, comma),
                           comma == std::string::npos ? "?" : text.substr(comma + 1)};
    if (!text.empty() && std::ranges::any_of(parts, [](const std::string& part) {
            return !part.empty() && !parseNumber(part);
        })) {
        throw OptionError(
            Message::tr("%1 is %2; give two numbers, as in 1e-4,1, of which one may be left out")
                .with(flag, excerpt(text)));
    }
    return {parseNumber(parts[0]), parseNumber(parts[1])};
}

std::vector<std::filesystem::path> renderChart(const Scene& scene, Page page,
                                               const RenderArguments& arguments) {
    const AxisLimits horizontal = limitsIn(arguments.xRange, "--x-range");
    const AxisLimits vertical = limitsIn(arguments.yRange, "--y-range");
    if (arguments.caption) {
        page.caption =
            withCredits(arguments.chart == "multiplicity" ? captionOfRun({})
                                                          : captionOfComparison(arguments.options),
                        QString::fromStdString(arguments.credit), false);
    }
    const Figure figure{
        page,
        plotFigure(withLimits(chartOf(scene, arguments), horizontal, vertical), page.theme())};
    return saveFigures({&figure, 1}, arguments.out, false);
}

/// The box on the map that holds a box of the scene.
Box viewOnMap(const std::string& flag, const std::string& text, const MapProjection& projection) {
    std::optional<Box> box = parseBox(text);
    if (box && projection.isEarth() && box->min.x > box->max.x) {
        box->max.x += 360;
    }
    if (!box || !box->hasArea() ||
        (projection.isEarth() && box->intersection({{-540, -90}, {540, 90}}) != *box)) {
        throw OptionError(Message::tr("%1 is %2; give W,S,E,N in the scene's coordinates")
                              .with(flag, excerpt(text)));
    }
    if (projection.kind() != MapProjection::Kind::Chart) {
        return *box;
    }
    RingSet rings;
    projection.addRing(box->corners(), rings);
    return rings.bounds();
}

/// Cells are for those who ask about the method. A plain map of a user's files shows the coverage.
Look lookOf(const SceneArguments::Opened& opened, const RenderArguments& arguments,
            const CLI::App& command) {
    if (!arguments.look.empty()) {
        return static_cast<Look>(lookNames().indexOf(arguments.look.c_str()));
    }
    const bool asksAboutMethod = std::ranges::any_of(
        std::array{"--method", "--epsilon", "--colour", "--playback", "--frames"},
        [&](const char* flag) { return command.count(flag) > 0; });
    if (asksAboutMethod) {
        return Look::Quadtree;
    }
    const Scene& scene = opened.measurable.scene;
    return arguments.scene.example().empty()
               ? Look::Coverage
               : openingLook(scene.disks.size(), static_cast<bool>(scene.demand));
}

/// A project's layers, colouring and zones stand wherever no flag overrules them.
MapContent mapOf(const SceneArguments::Opened& opened, const RenderArguments& arguments,
                 const CLI::App& command) {
    const std::optional<Project>& project = opened.project;
    const bool hasOwnZones = !arguments.scene.zoneField().empty();
    const QString zoneField = hasOwnZones || !project
                                  ? QString::fromStdString(arguments.scene.zoneField())
                                  : project->view["zones"].toString();
    Appearance appearance;
    restoreAppearance(project ? project->view : QJsonObject(), appearance);
    appearance.setHasZones(!zoneField.isEmpty());
    if (!project || !arguments.look.empty()) {
        showLook(lookOf(opened, arguments, command), appearance);
        appearance.showLayer("samples", false);
    }
    if (hasOwnZones) {
        appearance.showLayer("zones", true);
    }
    if (!arguments.colour.empty()) {
        appearance.set(&MapStyle::colouring, colouringNamed(arguments.colour.c_str()));
    }
    const QHash<QString, double> layers =
        arguments.layers.empty()
            ? shownOpacities(appearance)
            : layersNamed(QString::fromStdString(arguments.layers).remove(' ').split(','));

    Content scene =
        project ? contentOf(project->content, {}, project->isOn) : contentOf(opened.measurable, {});
    scene.demand = opened.measurable.scene.demand;
    scene.demandOrigin = opened.measurable.demandOrigin;
    scene.candidates = opened.measurable.candidates;
    const RunDetail detail = arguments.playback || arguments.frames > 0
                                 ? RunDetail::Samples
                                 : runDetailFor(layers, appearance.style().colouring);
    MapContent content{stillPicture(scene, arguments.options, detail, ProgressLine().control()),
                       layers};
    content.picture.style.colouring = appearance.style().colouring;
    const bool asksForZones = !arguments.layers.empty() && layers.contains("zones");
    if (const Snapshot& snapshot = content.picture.scene; asksForZones || !zoneField.isEmpty()) {
        content.picture.zones = std::make_shared<ZoneResults>(
            std::make_shared<ZoneShapes>(opened.measurable.districts, zoneField,
                                         snapshot.projection, std::stop_token()),
            snapshot, std::stop_token());
    }
    if (!arguments.view.empty()) {
        content.view = viewOnMap("--view", arguments.view, content.picture.scene.projection);
    }
    if (!arguments.inset.empty()) {
        content.inset = viewOnMap("--inset", arguments.inset, content.picture.scene.projection);
    }
    return content;
}

std::vector<std::string> plainTexts(const QStringList& names) {
    std::vector<std::string> texts;
    std::ranges::transform(names, std::back_inserter(texts), &QString::toStdString);
    return texts;
}

/// Throws OptionError.
void checkFlagsAgree(const CLI::App& command) {
    for (const CLI::Option* option : command.get_options()) {
        if (option->count() > 0 && option->get_group() == Terminal::tr("Map") &&
            command.count("--chart") > 0) {
            throw OptionError(Message::tr("%1 is for a map, and does not go with --chart")
                                  .with(option->get_name()));
        }
    }
    if (command.count("--x-range") + command.count("--y-range") > 0 &&
        command.count("--chart") == 0) {
        throw OptionError(
            Message::tr("--x-range and --y-range are for a chart; a map takes --view").text());
    }
    for (const char* flag : {"--layers", "--zones"}) {
        if (command.count("--look") > 0 && command.count(flag) > 0) {
            throw OptionError(
                Message::tr("--look and %1 both say what the map shows; give one of them")
                    .with(std::string(flag)));
        }
    }
}

std::vector<std::filesystem::path> renderMap(const MapContent& content, Page page,
                                             const RenderArguments& arguments) {
    if (arguments.caption) {
        page.caption = captionOfMap(content, QString::fromStdString(arguments.credit));
    }
    if (content.picture.run) {
        printWarnings(content.picture.run->coverage.warnings);
    }
    if (content.layers.contains("boundary") && content.picture.run->trees.empty() &&
        (content.picture.run->sketches.empty() || !content.layers.contains("method"))) {
        printWarnings(
            {Message::tr(
                 "no cells are drawn: %1 has no quadtree, or one of over three million cells")
                 .with(arguments.options.method)});
    }
    MapFigure map(content, page);
    const bool areFrames = arguments.playback || arguments.frames > 0;
    auto paths =
        saveFigures(areFrames ? playbackFigures(map, content.picture.run, page, arguments.frames)
                              : std::vector{Figure{page, map.painting()}},
                    arguments.out, areFrames);
    if (const FigureFormat format = figureFormatOf(arguments.out);
        !map.imageLayers().isEmpty() &&
        (format == FigureFormat::Svg || format == FigureFormat::Pdf)) {
        printWarnings({Message::tr("too heavy for vectors, so saved as images at %1 dpi: %2")
                           .with(page.dpi, map.imageLayers().join(", ").toStdString())});
    }
    return paths;
}

void runRender(RenderArguments& arguments, const CLI::App& command) {
    checkFlagsAgree(command);
    validateForPicture(arguments.options);
    const Page page = pageOf(arguments, command);
    const SceneArguments::Opened opened = arguments.scene.open();
    arguments.options = withProjectOptions(arguments.options, opened.project, command, true);
    validateForPicture(arguments.options);
    arguments.caption = arguments.caption || !arguments.credit.empty();
    arguments.credit = opened.measurable.credit + "; " + arguments.credit;
    refuseToReplaceInput(arguments.out, opened.measurable.inputs);
    printAccount(opened.measurable.account, std::cerr);
    printWarnings(opened.measurable.warnings);
    const Application application(Application::Screen::None);
    const auto paths = arguments.chart.empty()
                           ? renderMap(mapOf(opened, arguments, command), page, arguments)
                           : renderChart(opened.measurable.scene, page, arguments);
    for (const std::filesystem::path& path : paths) {
        std::cout << path.string() << '\n';
    }
}

} // namespace

void addRenderCommand(CLI::App& app) {
    CLI::App* command =
        app.add_subcommand("render", Terminal::tr("Draw a map, a chart or an animation"));
    const auto arguments = std::make_shared<RenderArguments>();
    arguments->scene.declareOn(*command);
    arguments->scene.declareDemandOn(*command);
    arguments->scene.declareCandidatesOn(*command);
    declareMethodOptions(*command, arguments->options);
    command
        ->add_option("--out", arguments->out, Terminal::tr("The figure: .svg, .pdf, .png or .gif"))
        ->required()
        ->type_name("FILE");
    command
        ->add_option("--chart", arguments->chart,
                     Terminal::tr("error-time, error, time or multiplicity"))
        ->type_name("NAME");
    command
        ->add_option("--budget", arguments->budget,
                     Terminal::tr("For a chart, stop each method after this long"))
        ->type_name("SECONDS")
        ->capture_default_str();
    command
        ->add_option("--x-range", arguments->xRange,
                     Terminal::tr("The limits of a chart's horizontal axis; times are in seconds"))
        ->type_name("A,B");
    command
        ->add_option("--y-range", arguments->yRange,
                     Terminal::tr("The limits of its vertical axis"))
        ->type_name("A,B");
    arguments->scene.declareZonesOn(
        *command, Terminal::tr("Shade the zones of this field by their coverage"));
    for (CLI::Option* option :
         {command->add_option("--look", arguments->look, Terminal::tr("What the map shows"))
              ->check(CLI::IsMember(plainTexts(lookNames()))),
          command->get_option("--zones"),
          command
              ->add_option(
                  "--layers", arguments->layers,
                  Terminal::tr(
                      "In place of a look, as in basemap,grid,region,heatmap,cells,sensors,names"))
              ->type_name("LIST"),
          command
              ->add_option("--view", arguments->view,
                           Terminal::tr("Show this box, not the whole scene"))
              ->type_name("W,S,E,N"),
          command
              ->add_option("--inset", arguments->inset,
                           Terminal::tr("Show this box enlarged in a corner"))
              ->type_name("W,S,E,N"),
          command->add_option("--colour", arguments->colour, Terminal::tr("Of the boundary cells"))
              ->check(CLI::IsMember(plainTexts(colouringNames()))),
          command->add_flag(
              "--playback", arguments->playback,
              Terminal::tr("The method at work: an animation, pages or numbered files")),
          command
              ->add_option("--frames", arguments->frames,
                           Terminal::tr("Playback in this many frames, not level by level"))
              ->check(CLI::Range(1, 9999))}) {
        option->group(Terminal::tr("Map"));
    }
    for (CLI::Option* option :
         {command
              ->add_option("--preset", arguments->preset, listOf(kPagePresets, &PagePreset::name))
              ->type_name("NAME"),
          command
              ->add_option("--size", arguments->size,
                           Terminal::tr("As in 140x100mm, the default, or 7x5in"))
              ->type_name("WxH"),
          command
              ->add_option("--dpi", arguments->page.dpi,
                           Terminal::tr("Of a PNG, and of heavy layers"))
              ->check(CLI::Range(Page::kLeastDpi, Page::kMostDpi))
              ->capture_default_str(),
          command->add_option("--font-size", arguments->fontPoints, Terminal::tr("In points"))
              ->check(CLI::Range(Page::kLeastFontPoints, Page::kMostFontPoints)),
          command->add_option("--title", arguments->title,
                              Terminal::tr("A heading over the figure")),
          command->add_flag(
              "--caption", arguments->caption,
              Terminal::tr("A line with the method, epsilon, the seed and the data's credits")),
          command->add_option("--credit", arguments->credit,
                              Terminal::tr("Whose data your files are, for that line")),
          command->add_flag("--transparent", arguments->page.isTransparent,
                            Terminal::tr("No white background")),
          command->add_flag("--greyscale", arguments->page.isGreyscale,
                            Terminal::tr("A palette for printing without colour"))}) {
        option->group(Terminal::tr("Page"));
    }
    command->callback([arguments, command] { runRender(*arguments, *command); });
}

} // namespace quadcover
