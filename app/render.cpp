#include "app/arguments.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/experiments/comparison_findings.h"
#include "core/io/words.h"
#include "ui/figures/playback_figures.h"
#include "ui/figures/plot_figure.h"
#include "ui/window/application.h"

#include <QRegularExpression>

#include <iostream>

namespace quadcover {
namespace {

struct RenderArguments {
    SceneArguments scene;
    Options options{.method = "aqbf", .levels = 8};
    std::string out;
    std::string layers = kUsualLayers;
    std::string chart;
    std::string view;
    std::string colour = "plain";
    std::string preset;
    std::string size;
    std::string title;
    Page page;
    int fontPoints = 0;
    bool playback = false;
    int frames = 0;
    double budget = kUsualBudgetSeconds;
};

Page pageOf(const RenderArguments& arguments) {
    Page page = arguments.page;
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
    return comparisonPlots(
               compareMethods(scene, options, arguments.budget, ProgressLine().control()), isEarth)
        .at(static_cast<std::size_t>(found - known.begin()));
}

std::vector<std::filesystem::path> renderChart(const Scene& scene, const Page& page,
                                               const RenderArguments& arguments) {
    const Figure figure{page, plotFigure(chartOf(scene, arguments), page.theme())};
    return saveFigures({&figure, 1}, arguments.out, false);
}

/// The box on the map that holds a box of the scene.
Box viewOnMap(const std::string& text, const Projection& projection) {
    std::optional<Box> box = parseBox(text);
    if (box && projection.isEarth() && box->min.x > box->max.x) {
        box->max.x += 360;
    }
    if (!box || !box->hasArea() ||
        (projection.isEarth() && box->intersection({{-540, -90}, {540, 90}}) != *box)) {
        throw OptionError(Message::tr("--view is %1; give W,S,E,N in the scene's coordinates")
                              .with(excerpt(text)));
    }
    if (projection.kind() != Projection::Kind::Chart) {
        return *box;
    }
    RingSet rings;
    projection.addRing(box->corners(), rings);
    return rings.bounds();
}

std::vector<std::filesystem::path> renderMap(LoadedScene loaded, const Page& page,
                                             const RenderArguments& arguments) {
    MapContent content;
    content.layers = layersNamed(QString::fromStdString(arguments.layers).remove(' ').split(','));
    content.picture =
        stillPicture(contentOf(std::move(loaded), {}), arguments.options, ProgressLine().control());
    const std::map<std::string, LeafColouring> colourings{{"plain", LeafColouring::Plain},
                                                          {"rule", LeafColouring::ByRule},
                                                          {"samples", LeafColouring::BySamples}};
    content.picture.style.colouring = colourings.at(arguments.colour);
    if (!arguments.view.empty()) {
        content.view = viewOnMap(arguments.view, content.picture.scene.projection);
    }
    printWarnings(content.picture.run->coverage.warnings);
    if (content.layers.contains("boundary") && content.picture.run->trees.empty()) {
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
    if (!map.imageLayers().isEmpty() && figureFormatOf(arguments.out) != FigureFormat::Png) {
        printWarnings({Message::tr("too heavy for vectors, so saved as images at %1 dpi: %2")
                           .with(page.dpi, map.imageLayers().join(", ").toStdString())});
    }
    return paths;
}

void runRender(const RenderArguments& arguments) {
    validateForPicture(arguments.options);
    std::ignore = figureFormatOf(arguments.out);
    const Page page = pageOf(arguments);
    LoadedScene loaded = arguments.scene.load();
    printWarnings(loaded.warnings);
    const Application application(Application::Screen::None);
    const auto paths = arguments.chart.empty() ? renderMap(std::move(loaded), page, arguments)
                                               : renderChart(loaded.scene, page, arguments);
    for (const std::filesystem::path& path : paths) {
        std::cout << path.string() << '\n';
    }
}

} // namespace

void addRenderCommand(CLI::App& app) {
    CLI::App* command = app.add_subcommand("render", "Draw a map or a chart as SVG, PDF or PNG");
    const auto arguments = std::make_shared<RenderArguments>();
    arguments->scene.declareOn(*command);
    declareMethodOptions(*command, arguments->options);
    command->add_option("--out", arguments->out, "The figure: .svg, .pdf or .png")
        ->required()
        ->type_name("FILE");
    CLI::Option* chart =
        command->add_option("--chart", arguments->chart, "error-time, error, time or multiplicity")
            ->type_name("NAME");
    command
        ->add_option("--budget", arguments->budget, "For a chart, stop each method after this long")
        ->type_name("SECONDS")
        ->capture_default_str();
    for (CLI::Option* option :
         {command
              ->add_option("--layers", arguments->layers,
                           "Also gaps, names, samples, method, outline and each kind of cell")
              ->type_name("LIST")
              ->capture_default_str(),
          command->add_option("--view", arguments->view, "Show this box, not the whole scene")
              ->type_name("W,S,E,N"),
          command->add_option("--colour", arguments->colour, "Of the boundary cells")
              ->check(CLI::IsMember({"plain", "rule", "samples"})),
          command->add_flag("--playback", arguments->playback,
                            "A page or a numbered file for each level"),
          command
              ->add_option("--frames", arguments->frames,
                           "Playback from cell to cell, in this many frames")
              ->check(CLI::Range(1, 9999))}) {
        option->excludes(chart)->group("Map");
    }
    for (CLI::Option* option :
         {command
              ->add_option("--preset", arguments->preset, listOf(kPagePresets, &PagePreset::name))
              ->type_name("NAME"),
          command->add_option("--size", arguments->size, "As in 140x100mm, the default, or 7x5in")
              ->type_name("WxH"),
          command->add_option("--dpi", arguments->page.dpi, "Of a PNG, and of heavy layers")
              ->check(CLI::Range(Page::kLeastDpi, Page::kMostDpi))
              ->capture_default_str(),
          command->add_option("--font-size", arguments->fontPoints, "In points")
              ->check(CLI::Range(Page::kLeastFontPoints, Page::kMostFontPoints)),
          command->add_option("--title", arguments->title, "A heading over the figure"),
          command->add_flag("--transparent", arguments->page.isTransparent, "No white background"),
          command->add_flag("--greyscale", arguments->page.isGreyscale,
                            "A palette for printing without colour")}) {
        option->group("Page");
    }
    command->callback([arguments] { runRender(*arguments); });
}

} // namespace quadcover
