#pragma once

#include "core/base/large_buffer.h"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <vector>

namespace quadcover {

/// Scratch memory for a recursion. Allocating moves a cursor, and leaving a Scope moves it back,
/// which std::pmr's monotonic buffer cannot do. For one thread at a time.
class Arena {
    struct Cursor {
        std::size_t nextBlock = 0;
        std::span<std::byte> free;
    };

public:
    /// Frees, at its end, whatever was allocated during its life.
    class Scope {
    public:
        explicit Scope(Arena& arena) : arena_(arena), saved_(arena.cursor_) {}
        ~Scope() { arena_.cursor_ = saved_; }
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;

    private:
        Arena& arena_;
        Cursor saved_;
    };

    /// Room for `count` values, not initialised.
    template <class T>
    [[nodiscard]] std::span<T> allocate(std::size_t count) {
        static_assert(std::is_trivially_copyable_v<T> && alignof(T) <= kAlignment);
        const std::size_t bytes = (count * sizeof(T) + kAlignment - 1) / kAlignment * kAlignment;
        if (bytes > cursor_.free.size()) {
            openBlock(bytes);
        }
        void* start = cursor_.free.data();
        cursor_.free = cursor_.free.subspan(bytes);
        return {static_cast<T*>(start), count};
    }

private:
    static constexpr std::size_t kAlignment = 16;
    static constexpr std::size_t kLeastBlockBytes = std::size_t{32} * 1024;

    struct Block {
        std::unique_ptr<std::byte[]> bytes; // NOLINT(*-avoid-c-arrays): a vector would zero it.
        std::size_t size = 0;
    };

    void openBlock(std::size_t bytes) {
        if (cursor_.nextBlock == blocks_.size()) {
            blocks_.emplace_back();
        }
        Block& block = blocks_[cursor_.nextBlock++];
        if (block.size < bytes) {
            block.size = std::max(bytes, kLeastBlockBytes);
            // NOLINTNEXTLINE(*-avoid-c-arrays)
            block.bytes = std::make_unique_for_overwrite<std::byte[]>(block.size);
            preferHugePages(block.bytes.get(), block.size);
        }
        cursor_.free = {block.bytes.get(), block.size};
    }

    std::vector<Block> blocks_;
    Cursor cursor_;
};

} // namespace quadcover
