#include "core/manor/picture/furniture_marks.h"

#include "core/drawing/inks.h"
#include "core/geometry/vectors.h"
#include "core/manor/building/solids.h"

#include <numbers>

namespace frisson {
namespace {

/// Gathers all pieces into a few marks, which are quick to paint. Within a piece, x runs from -1 at its left
/// to 1 at its right, and y from -1 at its back to 1 at its front.
class FurniturePlan {
public:
    void add(const Furniture& piece) {
        // The map's walls are thicker than real ones, so what stands at a wall is drawn further in.
        const bool atWall = !piece.fillsTile || piece.kind == FurnitureKind::Bed;
        middle_ = piece.centre() * (1 / metresPerTile) + cornerOf(piece.facing) * (atWall ? 0.12 : 0);
        ahead_ = cornerOf(piece.facing) * (piece.depth() / 2 / metresPerTile);
        right_ = rightOf(cornerOf(piece.facing)) * (piece.width() / 2 / metresPerTile);
        switch (piece.kind) {
        case FurnitureKind::Shelves:
            addShelves(piece);
            break;
        case FurnitureKind::Table:
            addTable(piece);
            break;
        case FurnitureKind::Bed:
            body(box({-1, -1}, {1, 1}));
            pale_.outlines.push_back(box({-0.8, -0.85}, {-0.1, -0.5}));
            pale_.outlines.push_back(box({0.1, -0.85}, {0.8, -0.5}));
            line({-1, -0.3}, {1, -0.3});
            break;
        case FurnitureKind::Pew:
            for (const double back : {-0.9, 0.2}) {
                body(box({-1, back}, {1, back + 0.55}));
                pale_.outlines.push_back(box({-1, back}, {1, back + 0.14}));
            }
            break;
        case FurnitureKind::Crates:
            addCrates(piece);
            break;
        case FurnitureKind::Wardrobe:
            body(box({-1, -1}, {1, 1}));
            hideouts_.outlines.push_back(box({-0.92, -0.8}, {-0.06, 0.8}));
            hideouts_.outlines.push_back(box({0.06, -0.8}, {0.92, 0.8}));
            break;
        case FurnitureKind::Counter:
            body(box({-1, -1}, {1, 1}));
            line({-1, 0.5}, {1, 0.5});
            break;
        case FurnitureKind::Altar:
            addAltar(piece);
            break;
        case FurnitureKind::Tomb:
            body({at({-0.6, -1}), at({0.6, -1}), at({1, -0.5}), at({0.6, 1}), at({-0.6, 1}), at({-1, -0.5})});
            line({0, -0.7}, {0, 0.45});
            line({-0.45, -0.35}, {0.45, -0.35});
            break;
        case FurnitureKind::Statue:
            body(box({-1, -1}, {1, 1}));
            pale_.outlines.push_back(circle({}, 0.085));
            break;
        case FurnitureKind::Sofa:
            body(box({-1, -1}, {1, 1}));
            lines_.lines.push_back({at({-0.78, 1}), at({-0.78, -0.3}), at({0.78, -0.3}), at({0.78, 1})});
            line({0, -0.3}, {0, 1});
            break;
        case FurnitureKind::Barrels:
            addBarrels(piece);
            break;
        }
    }

    void drawOn(Drawing& drawing) {
        for (Mark& mark : std::array<Mark, 4>{std::move(bodies_), std::move(pale_), std::move(hideouts_),
                                              std::move(lines_)}) {
            drawing.marks.push_back(std::move(mark));
        }
    }

private:
    [[nodiscard]] Point at(Point local) const { return middle_ + right_ * local.x + ahead_ * local.y; }
    [[nodiscard]] Polyline box(Point from, Point to) const { return rectangle(at(from), at(to)); }
    /// The radius is in tiles.
    [[nodiscard]] Polyline circle(Point local, double radius) const {
        Polyline points(12);
        for (std::size_t point = 0; point < points.size(); ++point) {
            points[point] = at(local) + towards(static_cast<double>(point) * std::numbers::pi / 6) * radius;
        }
        return points;
    }

    void line(Point from, Point to) { lines_.lines.push_back({at(from), at(to)}); }
    void body(Polyline outline) {
        bodies_.outlines.push_back(outline);
        outline.push_back(outline.front());
        lines_.lines.push_back(std::move(outline));
    }

    /// Adds a top that has no edge where the piece goes on in the next tile.
    void addTop(const Furniture& piece, double reach) {
        bodies_.outlines.push_back(box({-1, -reach}, {1, reach}));
        line({-1, -reach}, {1, -reach});
        line({-1, reach}, {1, reach});
        for (const auto& [joins, side] : {std::pair{piece.joinsLeft, -1.0}, {piece.joinsRight, 1.0}}) {
            if (!joins) {
                line({side, -reach}, {side, reach});
            }
        }
    }

    void addShelves(const Furniture& piece) {
        body(box({-1, -1}, {1, 1}));
        for (const double across : {-0.6, -0.2, 0.2, 0.6}) {
            line({across, -1}, {across, 1});
        }
        if (piece.fillsTile) {
            line({-1, 0}, {1, 0});
        }
    }

    void addTable(const Furniture& piece) {
        addTop(piece, piece.fillsTile ? 0.55 : 1);
        for (const double across : {-0.5, 0.5}) {
            for (const double side : {-1.0, 1.0}) {
                if (piece.fillsTile) {
                    body(box({across - 0.23, side * 0.68}, {across + 0.23, side}));
                }
            }
        }
    }

    void addAltar(const Furniture& piece) {
        addTop(piece, 1);
        if (!piece.joinsLeft) {
            const double across = piece.joinsRight ? 1 : 0;
            pale_.outlines.push_back(box({across - 0.07, -0.8}, {across + 0.07, 0.8}));
            pale_.outlines.push_back(box({across - 0.25, -0.45}, {across - 0.07, -0.05}));
            pale_.outlines.push_back(box({across + 0.07, -0.45}, {across + 0.25, -0.05}));
        }
    }

    void addCrates(const Furniture& piece) {
        const auto crate = [&](Point from, Point to) {
            body(box(from, to));
            line(from, to);
            line({from.x, to.y}, {to.x, from.y});
        };
        if (piece.fillsTile) {
            crate({-1, -1}, {0, 0});
            crate({0.1, -0.9}, {1, 0});
            crate({-0.6, 0.1}, {0.3, 1});
        } else {
            crate({-0.9, -1}, {-0.15, 1});
            crate({0.05, -1}, {0.8, 1});
        }
    }

    void addBarrels(const Furniture& piece) {
        if (!piece.fillsTile) {
            for (const double across : {-0.67, 0.0, 0.67}) {
                body(circle({across, 0}, 0.13));
            }
            return;
        }
        for (const double across : {-0.5, 0.5}) {
            body({at({across - 0.35, -1}), at({across + 0.35, -1}), at({across + 0.48, -0.35}),
                  at({across + 0.48, 0.35}), at({across + 0.35, 1}), at({across - 0.35, 1}),
                  at({across - 0.48, 0.35}), at({across - 0.48, -0.35})});
            line({across - 0.48, -0.35}, {across + 0.48, -0.35});
            line({across - 0.48, 0.35}, {across + 0.48, 0.35});
        }
    }

    Fill bodies_{{}, ink::wall.faded(0.16)};
    Fill pale_{{}, ink::wall.faded(0.45)};
    Fill hideouts_{{}, ink::path.faded(0.55)};
    Stroke lines_{{}, ink::wall.faded(0.55), 0.035};
    /// The current piece's middle, and the vectors from there to its right side and its front.
    Point middle_;
    Point right_;
    Point ahead_;
};

} // namespace

void drawFurniture(Drawing& drawing, std::span<const Furniture> furniture) {
    if (furniture.empty()) {
        return;
    }
    FurniturePlan plan;
    for (const Furniture& piece : furniture) {
        plan.add(piece);
    }
    plan.drawOn(drawing);
}

} // namespace frisson
