#include "core/manor/quality/massing.h"

#include <cmath>

namespace frisson {
namespace {

/// A rectangle relative to one wall of a block. It starts `offset` along the wall, is `span` wide, and
/// extends from `from` to `from + reach` away from the wall.
struct WallPlacement {
    int offset = 0;
    int span = 0;
    int reach = 0;
    int from = 0;
};

Rect placeBeside(const Rect& host, Tile side, const WallPlacement& place) {
    if (side.x == 0) {
        const int y = side.y > 0 ? host.bottom() + place.from : host.y - place.from - place.reach;
        return {host.x + place.offset, y, place.span, place.reach};
    }
    const int x = side.x > 0 ? host.right() + place.from : host.x - place.from - place.reach;
    return {x, host.y + place.offset, place.reach, place.span};
}

/// Returns whether two blocks share a wall or stand well apart. A narrow gap or a touching corner looks like
/// a mistake.
bool areWellSpaced(const Rect& first, const Rect& second) {
    constexpr int narrowestYard = 3;
    const Rect meeting = first.overlap(second);
    const int least = std::min(meeting.width, meeting.height);
    const int most = std::max(meeting.width, meeting.height);
    return (least == 0 && most >= 2) || least <= -narrowestYard;
}

class MassingBuilder {
public:
    MassingBuilder(int area, std::optional<Size> plot, Random& random, MainShare share)
        : wanted_(area), share_(share), plot_(plot), random_(random), symmetrical_(random.chance(0.55)),
          courtLiking_(random.chance(0.3) ? 0.7 : 0.0), sprawl_(random.uniform()) {}

    std::vector<Block> build() {
        if (!addIfItFits({{mainArea(), BlockRole::Main}})) {
            return {};
        }
        if (random_.chance(0.45)) {
            addFlankingWings();
        }
        const int maxAttempts = 40 + wanted_ / 20;
        for (int failures = 0; left() > 10 && failures < maxAttempts;) {
            failures = growOnce(failures) ? 0 : failures + 1;
        }
        return std::move(blocks_);
    }

private:
    [[nodiscard]] bool isLarge() const { return wanted_ > 700; }
    [[nodiscard]] int left() const { return wanted_ - built_; }
    /// Returns the maximum area of one new block, allowing for its mirror image.
    [[nodiscard]] int allowance() const { return symmetrical_ ? left() / 2 : left(); }

    Rect mainArea() {
        const double largest = random_.uniform(220, 340);
        const double area = std::min(wanted_ * random_.uniform(share_.least, share_.most), largest);
        int depth = std::clamp(static_cast<int>(std::sqrt(area / random_.uniform(1.4, 2.8))), 5, 12);
        int half = std::max(3, static_cast<int>(area / depth / 2));
        if (plot_) {
            depth = std::min(depth, plot_->height);
            half = std::min(half, plot_->width / 2);
        }
        return {-half, 0, 2 * half, depth};
    }

    /// Adds a wing across each end of the main block, which makes the U, H or E shape of a country house.
    void addFlankingWings() {
        const Rect main = blocks_.front().area;
        for (const Tile side : {east, west}) {
            const int thickness = wingThickness();
            const int length =
                std::min(left() / (side == east ? 2 : 1) / thickness, main.height + random_.between(5, 14));
            const int projection = length - main.height;
            if (projection >= 3 && (side == east || !symmetrical_)) {
                const std::array behind{0, 0, 1, 2, projection / 2, projection};
                addIfItFits({{placeBeside(main, side, {-random_.pick(behind), length, thickness}),
                              BlockRole::Wing, side}});
            }
        }
    }

    /// Tries to add a wing, court or tower. To stay compact, a large house takes the most central of several
    /// random hosts. It samples fewer after failures, as the centre fills up.
    bool growOnce(int failures) {
        const int choices =
            isLarge() ? std::max(1, 2 + static_cast<int>(6 * (1 - sprawl_)) - failures / 8) : 1;
        const Block* host = nullptr;
        const auto remoteness = [&](const Block& block) {
            const Point offset = block.area.centre() - bounds_.centre();
            return Point{offset.x, 1.5 * offset.y}.length();
        };
        for (int choice = 0; choice < choices; ++choice) {
            const Block& block = random_.pick(blocks_);
            if (block.role != BlockRole::Annex &&
                (host == nullptr || remoteness(block) < remoteness(*host))) {
                host = &block;
            }
        }
        const Tile side = random_.pick(fourDirections);
        if (host == nullptr) {
            return false;
        }
        const int wall = side.x == 0 ? host->area.width : host->area.height;
        // Towers come last, because nothing can be attached to them.
        if (allowance() < 36 || (left() < 0.15 * wanted_ && random_.chance(0.4))) {
            return addIfItFits(annex(host->area, side, wall));
        }
        if (left() > 130 && random_.chance(courtLiking_)) {
            return addIfItFits(court(host->area, side, wall));
        }
        return addIfItFits(wing(*host, side, wall));
    }

    int wingThickness() { return isLarge() ? random_.between(6, 11) : random_.between(5, 8); }

    std::vector<Block> wing(const Block& host, Tile side, int wall) {
        const int thickness = wingThickness();
        const int longest = std::min(allowance() / thickness, isLarge() ? 22 : 14);
        const int length = random_.between(std::max(4, longest / 2), std::max(4, longest));
        // The wing runs across the end of its host, like the bar of a T, or straight out from it.
        const bool across = wall == host.area.shortSide() && length > wall && random_.chance(0.7);
        const int span = across ? length : thickness;
        const int slack = wall - span;
        const int overhang = across ? 0 : random_.between(0, 2) * random_.between(0, 2);
        const std::array offsets{-overhang, slack + overhang, slack / 2, slack / 2 + slack % 2};
        const int offset = random_.pick(offsets);
        return {{placeBeside(host.area, side, {offset, span, across ? thickness : length}), BlockRole::Wing,
                 side}};
    }

    /// Returns a courtyard's blocks: two parallel wings and a third that closes them.
    std::vector<Block> court(const Rect& host, Tile side, int wall) {
        const int thickness = isLarge() ? random_.between(6, 8) : random_.between(4, 6);
        const int overhang = std::max(random_.between(0, 2), (2 * thickness + 5 - wall) / 2);
        const int span = wall + 2 * overhang;
        const int closing = isLarge() ? random_.between(6, 9) : random_.between(3, 6);
        const int deepest = std::min(14, (left() - span * closing) / (2 * thickness));
        if (deepest < 4) {
            return {};
        }
        const int depth = random_.between(std::max(4, deepest * 2 / 3), deepest);
        const int inset = random_.chance(0.4) && span >= 14 ? random_.between(1, 2) : 0;
        const auto range = [&](WallPlacement place) {
            return Block{placeBeside(host, side, place), BlockRole::Wing, side};
        };
        return {range({-overhang, thickness, depth}), range({wall + overhang - thickness, thickness, depth}),
                range({inset - overhang, span - 2 * inset, closing, depth})};
    }

    std::vector<Block> annex(const Rect& host, Tile side, int wall) {
        const bool central = random_.chance(0.6);
        int span = random_.between(4, 6);
        span -= central && (wall - span) % 2 != 0 ? 1 : 0;
        if (central && span > wall - 2) {
            return {};
        }
        const int reach = random_.between(3, 4);
        const int cornerOffset = random_.chance(0.5) ? -2 : wall - span + 2;
        const int offset = central ? (wall - span) / 2 : cornerOffset;
        return {{placeBeside(host, side, {offset, span, reach}), BlockRole::Annex, side}};
    }

    [[nodiscard]] std::vector<Block> withTwins(const std::vector<Block>& added) const {
        std::vector<Block> all;
        for (const Block& block : added) {
            if (std::ranges::count(all, block.area, &Block::area) > 0) {
                continue;
            }
            all.push_back(block);
            if (symmetrical_ && mirrored(block.area) != block.area) {
                all.push_back({mirrored(block.area), block.role, {-block.facing.x, block.facing.y}, true});
            }
        }
        return all;
    }

    bool addIfItFits(const std::vector<Block>& added) {
        std::vector<Block> blocks = blocks_;
        Rect bounds = bounds_;
        int built = built_;
        for (const Block& block : withTwins(added)) {
            const auto sitsWell = [&](const Block& other) { return areWellSpaced(block.area, other.area); };
            if (block.area.shortSide() < 3 || !std::ranges::all_of(blocks, sitsWell)) {
                return false;
            }
            blocks.push_back(block);
            bounds = bounds.united(block.area);
            built += block.area.area();
        }
        const bool offPlot = plot_ && (bounds.width > plot_->width || bounds.height > plot_->height);
        if (added.empty() || offPlot || built > 1.15 * wanted_ + 20) {
            return false;
        }
        blocks_ = std::move(blocks);
        bounds_ = bounds;
        built_ = built;
        return true;
    }

    int wanted_;
    MainShare share_;
    std::optional<Size> plot_;
    Random& random_;
    bool symmetrical_;
    double courtLiking_;
    double sprawl_;
    std::vector<Block> blocks_;
    Rect bounds_;
    int built_ = 0;
};

} // namespace

std::vector<Block> growMassing(int area, std::optional<Size> plot, Random& random, MainShare share) {
    return MassingBuilder(area, plot, random, share).build();
}

} // namespace frisson
