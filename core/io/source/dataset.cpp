#include "core/io/source/dataset.h"

#include "core/io/source/limits.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <array>

namespace quadcover {
namespace {

namespace fs = std::filesystem;

/// By the extension of the main file.
std::string_view companionEndings(std::string_view extension) {
    if (extension == ".shp") {
        return " .dbf .shx .prj .cpg .qix .sbn .sbx .qpj .qmd .fbn .fbx .ain .aih .ixs .mxs "
               ".shp.xml ";
    }
    if (extension == ".tab" || extension == ".mif") {
        return extension == ".tab" ? " .dat .map .id .ind .dbf " : " .mid ";
    }
    return extension == ".gml" ? " .xsd .gfs " : " ";
}

/// The ending of `path` if it is a companion of `main`, and otherwise nothing.
std::string companionEnding(const fs::path& path, const fs::path& main) {
    const std::string name = lowerCase(path.string());
    if (const std::string whole = lowerCase(main.string());
        name.starts_with(whole) && isAmong(name.substr(whole.size()), " -wal -shm -journal ")) {
        return name.substr(whole.size());
    }
    const std::string stem = lowerCase(fs::path(main).replace_extension().string());
    return name.starts_with(stem) && isAmong(name.substr(stem.size()),
                                             companionEndings(lowerCase(main.extension().string())))
               ? name.substr(stem.size())
               : "";
}

/// SQLite keeps its log beside the file itself, and not beside a link to it.
fs::path mainFile(const fs::path& path) {
    std::error_code error;
    const fs::path whole = fs::absolute(path, error);
    return lowerCase(path.extension().string()) == ".gpkg" ? fs::weakly_canonical(whole, error)
                                                           : whole;
}

Archive companionsOf(const SourceFile& file) {
    Archive parts;
    for (const fs::path& path : companionsOnDisk(file.path())) {
        const std::string ending = companionEnding(path, mainFile(file.path()));
        // Of a.prj and a.PRJ, the one that is spelled like a.shp is the likelier to belong to it.
        const bool isSpelledAlike =
            path.stem() == file.path().stem() &&
            (path.extension() == ending) == (file.path().extension() == file.extension());
        if (!parts.contains(ending) || isSpelledAlike) {
            parts[ending] = bytesOnDisk(path);
        }
    }
    std::erase_if(parts, [](const auto& part) { return part.second.empty(); });
    return parts;
}

Dataset geodatabaseOnDisk(const SourceFile& folder) {
    Dataset dataset{folder, Format::Geodatabase};
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder.path(), error)) {
        if (entry.is_regular_file(error)) {
            folder.countUnpacked(entry.file_size(error));
            dataset.parts[entry.path().filename().string()] = bytesOnDisk(entry.path());
        }
    }
    return dataset;
}

bool isGeodatabasePart(const fs::path& path) {
    return lowerCase(path.parent_path().extension().string()) == ".gdb" ||
           lowerCase(path.extension().string()).starts_with(".gdb");
}

/// Styles, pictures and the like, which come with data and hold none.
bool isTrimming(const fs::path& path) {
    return isAmong(lowerCase(path.extension().string()),
                   " .html .htm .pdf .md .png .jpg .jpeg .gif .svg .qml .sld .lyr .lyrx .xsd .dae "
                   ".csvt .cst .doc .docx .rtf ");
}

std::string nameBeforeDots(const std::string& path) {
    return lowerCase(path.substr(0, path.find('.', path.rfind('/') + 1)));
}

class ArchiveSorter {
public:
    ArchiveSorter(const SourceFile& file, Archive members, FileContents& contents, int depth)
        : file_(file), members_(std::move(members)), contents_(contents), depth_(depth) {}

    void sort() {
        file_.foreseeUnpacking(members_);
        takeGeodatabases();
        takeKmz();
        for (const auto& [path, content] : members_) {
            namesakes_[nameBeforeDots(path)].push_back(path);
        }
        // Main files go first, so that their companions are not taken for datasets.
        for (const bool wantsMain : {true, false}) {
            for (auto member = members_.begin(); member != members_.end();) {
                const std::string extension =
                    lowerCase(fs::path(member->first).extension().string());
                if (wantsMain && !isAmong(extension, " .shp .gpkg .tab .mif .gml ")) {
                    ++member;
                    continue;
                }
                const std::string path = member->first;
                take(path, std::move(members_.extract(member).mapped()));
                member = members_.upper_bound(path);
            }
        }
    }

private:
    void takeGeodatabases() {
        std::map<std::string, Archive> folders;
        for (const auto& [path, content] : members_) {
            if (isGeodatabasePart(path)) {
                folders.try_emplace(fs::path(path).parent_path().string());
            }
        }
        std::erase_if(members_, [&](const auto& member) {
            const fs::path path = member.first;
            const auto folder = folders.find(path.parent_path().string());
            const bool isPart =
                folder != folders.end() && (isGeodatabasePart(path) || !path.has_extension() ||
                                            path.filename().string().starts_with("a0000"));
            if (isPart) {
                folder->second[path.filename().string()] = member.second;
            }
            return isPart;
        });
        for (auto& [folder, parts] : folders) {
            contents_.datasets.push_back(
                {SourceFile(file_, folder, "?"), Format::Geodatabase, std::move(parts)});
        }
    }

    /// The KML files of a KMZ link to each other, and make one map.
    void takeKmz() {
        Archive parts;
        for (auto& [path, content] : members_) {
            if ((file_.extension() == ".kmz" || members_.contains("doc.kml")) &&
                lowerCase(path).ends_with(".kml") && !content.empty()) {
                parts[path] = std::exchange(content, {});
            }
        }
        if (!parts.empty()) {
            contents_.datasets.push_back({file_, Format::Kml, std::move(parts)});
        }
    }

    Archive takeCompanions(const std::string& main) {
        Archive parts;
        for (const std::string& path : namesakes_[nameBeforeDots(main)]) {
            if (const std::string ending = companionEnding(path, main);
                !ending.empty() && members_.contains(path)) {
                parts[ending] = std::move(members_.extract(path).mapped());
            }
        }
        std::erase_if(parts, [](const auto& part) { return part.second.empty(); });
        return parts;
    }

    void take(const std::string& path, std::string content) {
        if (content.empty() || isTrimming(path)) {
            return;
        }
        try {
            const SourceFile member(file_, path, std::move(content));
            if (isZip(member)) {
                takeZip(member);
                return;
            }
            const Format format = formatOf(member);
            contents_.datasets.push_back(
                {member, format, format >= Format::Shapefile ? takeCompanions(path) : Archive()});
        } catch (const LimitError&) {
            throw;
        } catch (const InputError& error) {
            if (!isNamedAsNote(SourceFile(path, "?"))) {
                contents_.refusals.emplace_back(error.what());
            }
        }
    }

    void takeZip(const SourceFile& member) {
        Archive inner = unzip(member);
        if (const std::optional<Format> workbook = formatOfZip(inner, member)) {
            contents_.datasets.push_back({member, *workbook, std::move(inner)});
        } else if (depth_ < limits::kArchiveNesting) {
            ArchiveSorter(member, std::move(inner), contents_, depth_ + 1).sort();
        } else {
            member.refuse(Message::tr("it lies too deep among zip archives; unpack them").text());
        }
    }

    const SourceFile& file_;
    Archive members_;
    std::map<std::string, std::vector<std::string>> namesakes_;
    FileContents& contents_;
    int depth_;
};

/// A program that has a GeoPackage open may move its log into it between our two reads.
Dataset datasetOnDisk(const SourceFile& file, Format format) {
    if (format != Format::GeoPackage) {
        return {file, format, format >= Format::Shapefile ? companionsOf(file) : Archive()};
    }
    const auto logs = [&] {
        Archive parts = companionsOf(file);
        parts.erase("-shm");
        return parts;
    };
    for (int attempt = 0; attempt < 5; ++attempt) {
        Archive before = logs();
        if (before.empty()) {
            return {file, format};
        }
        const SourceFile snapshot(file.name(), bytesOnDisk(file.path()));
        if (logs() == before) {
            return {snapshot, format, std::move(before)};
        }
    }
    file.refuse(Message::tr("another program is writing to it; wait until that is done").text());
}

} // namespace

bool isNamedAsNote(const SourceFile& member) {
    const std::string title = plainWords(member.title());
    const auto mentions = [&](const char* word) { return title.find(word) != std::string::npos; };
    return member.extension() == ".xml" ||
           (isAmong(member.extension().append("."), " . .txt. .json. ") &&
            std::ranges::any_of(std::array{"readme", "read_me", "read me", "licen", "version",
                                           "copying", "metadata", "leeme", "lisez", "liesmich"},
                                mentions));
}

std::vector<fs::path> companionsOnDisk(const fs::path& path) {
    std::vector<fs::path> found;
    std::error_code error;
    const fs::path main = mainFile(path);
    for (const fs::directory_entry& entry : fs::directory_iterator(main.parent_path(), error)) {
        if (!companionEnding(entry.path(), main).empty() && entry.is_regular_file(error)) {
            found.push_back(entry.path());
        }
    }
    std::ranges::sort(found);
    return found;
}

FileContents contentsOf(const SourceFile& file) {
    if (file.head().empty() || isGeodatabasePart(file.path())) {
        return {{geodatabaseOnDisk(file.head().empty() ? file
                                                       : SourceFile(file.path().parent_path()))}};
    }
    if (isAmong(file.extension(), " .dbf .shx .prj ")) {
        file.refuse(
            Message::tr("this is only a companion of a shapefile; open the .shp beside it").text());
    }
    if (!isZip(file)) {
        const Format format = formatOf(file);
        if (format != Format::Table || !isAmong(file.extension(), " .zip .kmz ")) {
            return {{file.path().empty() ? Dataset{file, format} : datasetOnDisk(file, format)}};
        }
    }
    Archive members = unzip(file);
    FileContents contents;
    if (const std::optional<Format> workbook = formatOfZip(members, file)) {
        contents.datasets.push_back({file, *workbook, std::move(members)});
        return contents;
    }
    ArchiveSorter(file, std::move(members), contents, 1).sort();
    if (contents.datasets.empty() && !contents.refusals.empty()) {
        throw InputError(contents.refusals.front());
    }
    if (contents.datasets.empty()) {
        file.refuse(
            Message::tr(
                "the zip archive holds no shapefile, map or table; unpack it and see what is in it")
                .text());
    }
    return contents;
}

} // namespace quadcover
