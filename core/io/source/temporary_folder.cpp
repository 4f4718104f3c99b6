#include "core/io/source/temporary_folder.h"

#include <semaphore.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <mutex>
#include <set>
#include <thread>

namespace quadcover {
namespace {

struct Cleanup {
    /// The cleaner takes it for good, so no folder is made or given up behind its back.
    std::shared_mutex turn;
    std::mutex foldersMutex;
    std::set<std::filesystem::path> folders;
    std::atomic<int> signal = 0;
    sem_t signalled{};
};

/// Never destroyed, since a signal may come while the program exits.
Cleanup& cleanup() {
    static auto* const kCleanup = new Cleanup;
    return *kCleanup;
}

void removeFolder(const std::filesystem::path& folder) {
    // Another thread may still be making files in it.
    constexpr int kAttempts = 100;
    for (int attempt = 0; attempt < kAttempts; ++attempt) {
        std::error_code error;
        std::filesystem::remove_all(folder, error);
        if (!error) {
            return;
        }
    }
}

/// A signal handler may neither lock nor list a folder, so it only wakes the thread that runs this.
void cleanUpWhenSignalled() {
    while (sem_wait(&cleanup().signalled) != 0) {
    }
    const std::scoped_lock lock(cleanup().turn);
    for (const std::filesystem::path& folder : cleanup().folders) {
        removeFolder(folder);
    }
    const int signal = cleanup().signal;
    std::ignore = std::signal(signal, SIG_DFL);
    std::ignore = std::raise(signal);
    std::_Exit(128 + signal); // The first process of a container is not ended by its own signal.
}

void wakeCleaner(int signal) {
    cleanup().signal = signal;
    sem_post(&cleanup().signalled);
}

} // namespace

TemporaryFolder::TemporaryFolder(const std::filesystem::path& parent) {
    const auto postponed = postponeSignals();
    std::string name = std::filesystem::absolute(parent / "quadcover-XXXXXX").string();
    if (mkdtemp(name.data()) == nullptr) {
        throw std::system_error(errno, std::generic_category());
    }
    path_ = name;
    const std::scoped_lock lock(cleanup().foldersMutex);
    cleanup().folders.insert(path_);
}

TemporaryFolder::~TemporaryFolder() {
    const auto postponed = postponeSignals();
    removeFolder(path_);
    const std::scoped_lock lock(cleanup().foldersMutex);
    cleanup().folders.erase(path_);
}

void cleanUpOnSignals() {
    sem_init(&cleanup().signalled, 0, 0);
    std::thread(cleanUpWhenSignalled).detach();
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        if (std::signal(signal, wakeCleaner) == SIG_IGN) {
            std::ignore = std::signal(signal, SIG_IGN);
        }
    }
}

std::shared_lock<std::shared_mutex> postponeSignals() {
    return std::shared_lock(cleanup().turn);
}

} // namespace quadcover
