#include "core/manor/scene/textures.h"

#include "core/base/parallel.h"
#include "core/drawing/png.h"
#include "core/manor/picture/badges.h"

#include <glm/glm.hpp>

#include <numbers>

// Each texture function takes a position from (0, 0) at the top left to (1, 1), and returns a colour, some
// with a glow.

namespace frisson::scene {
namespace {

using glm::mix;
using glm::smoothstep;
using glm::vec2;
using glm::vec3;
using glm::vec4;

constexpr float wholeTurn = 2 * std::numbers::pi_v<float>;

float latticeHash(int x, int y) {
    std::uint32_t bits =
        static_cast<std::uint32_t>(x) * 374761393U + static_cast<std::uint32_t>(y) * 668265263U;
    bits = (bits ^ bits >> 13U) * 1274126177U;
    return static_cast<float>((bits ^ bits >> 16U) & 0xFFFFU) / 65535;
}

/// Returns tileable value noise from 0 to 1, with that many cells across and down.
float valueNoise(vec2 at, int across, int down) {
    const vec2 place = glm::fract(at) * vec2(across, down);
    const glm::ivec2 cell(place);
    const vec2 share = smoothstep(0.0F, 1.0F, place - vec2(cell));
    const auto corner = [&](int x, int y) {
        return latticeHash((cell.x + x) % across + across, (cell.y + y) % down + down);
    };
    return mix(mix(corner(0, 0), corner(1, 0), share.x), mix(corner(0, 1), corner(1, 1), share.x), share.y);
}

float fractalNoise(vec2 at, int across, int down) {
    return 0.55F * valueNoise(at, across, down) + 0.3F * valueNoise(at, 3 * across, 3 * down) +
           0.15F * valueNoise(at, 9 * across, 9 * down);
}

vec3 oak(vec2 at) {
    return mix(vec3(0.17, 0.115, 0.08), vec3(0.38, 0.26, 0.17),
               0.6F * valueNoise(at, 90, 4) + 0.4F * fractalNoise(at, 8, 2));
}

/// Returns the shade of a sunken panel that fills 0 to 1, as if lit from above. `margin` is its frame's
/// width.
float panel(vec2 at, vec2 margin) {
    const vec2 inside = (0.5F - glm::abs(at - 0.5F)) / margin;
    const float depth = std::min(inside.x, inside.y);
    if (depth < 1 || depth > 1.75F) {
        return depth < 1 ? 1 : 0.9F;
    }
    const float facing = inside.y < inside.x && at.y > 0.5F ? 1.35F : 0.5F;
    return depth < 1.2F ? facing : mix(0.55F, 1.05F, (depth - 1.2F) / 0.55F);
}

/// A mirrored flourish on a half-drop repeat.
float damask(vec2 at) {
    vec2 cell = at * vec2(5, 5);
    cell.y += 0.5F * std::floor(cell.x);
    const vec2 local = vec2(std::abs(glm::fract(cell.x) - 0.5F), glm::fract(cell.y) - 0.5F);
    const float angle = std::atan2(local.x, -local.y);
    const float reach = glm::length(local * vec2(1.05, 1));
    const float leaf = 0.27F + 0.1F * std::cos(7 * angle) + 0.07F * std::cos(2 * angle);
    return smoothstep(0.015F, -0.015F, reach - leaf) *
           smoothstep(0.01F, 0.025F, std::abs(reach - 0.55F * leaf));
}

/// `decay` runs from 0 for new paper to 1.
vec3 paperedWall(vec2 at, vec3 paper, float pattern, float decay = 1) {
    const float height = 3 * (1 - at.y);
    vec3 colour = paper * (0.8F + 0.45F * pattern) * (0.88F + 0.24F * valueNoise(at, 200, 200));
    // Damp has run down from the ceiling, and the paper is coming away.
    colour *= 1 - 0.6F * decay * smoothstep(0.4F, 0.85F, fractalNoise(at, 9, 1) + 0.45F - at.y);
    const float tear = decay * (fractalNoise(at, 3, 4) - 0.06F);
    colour = mix(colour * (1 - 0.5F * smoothstep(0.68F, 0.73F, tear)),
                 vec3(0.46, 0.42, 0.35) * (0.6F + 0.5F * fractalNoise(at, 20, 20)),
                 smoothstep(0.73F, 0.735F, tear));
    if (height < 0.16F) {
        colour = oak({at.y, at.x}) * (height > 0.14F ? 1.3F : 0.7F);
    } else if (height < 0.98F) {
        colour = oak(at) * panel({glm::fract(at.x * 3), (0.98F - height) / 0.82F}, {0.13, 0.11});
    } else if (height < 1.07F) {
        colour = oak({at.y, at.x}) * (0.55F + 9 * (height - 0.98F));
    } else if (height > 2.8F) {
        colour = vec3(0.4, 0.37, 0.32) * (0.7F + 0.25F * std::sin(height * 90)) *
                 (0.5F + 0.6F * fractalNoise(at, 12, 4));
    }
    return colour;
}

vec3 stoneWall(vec2 at) {
    const float course = std::floor(at.y * 10);
    const vec2 block{at.x * 4 + 0.5F * course, at.y * 10};
    const vec2 fromJoint = (0.5F - glm::abs(glm::fract(block) - 0.5F)) * vec2(1.7, 1);
    const float face = smoothstep(
        0.02F, 0.11F, std::min(fromJoint.x, fromJoint.y) + 0.07F * (fractalNoise(at, 14, 14) - 0.5F));
    const vec3 stone = vec3(0.47, 0.45, 0.41) *
                       (0.55F + 0.3F * latticeHash(static_cast<int>(block.x) % 4, static_cast<int>(course)) +
                        0.4F * fractalNoise(at, 12, 16));
    return mix(vec3(0.12F), stone * (1.1F - 0.25F * glm::fract(block.y)), face) *
           mix(vec3(1), vec3(0.55, 0.68, 0.5),
               smoothstep(0.5F, 1.0F, at.y * (0.4F + fractalNoise(at, 6, 2))));
}

vec3 planks(vec2 at) {
    const int board = static_cast<int>(at.x * 10);
    const float along = glm::fract(at.y + latticeHash(board, 1));
    const float gap = smoothstep(0.0F, 0.06F, 0.5F - std::abs(glm::fract(at.x * 10) - 0.5F)) *
                      smoothstep(0.0F, 0.006F, std::min(along, 1 - along));
    return oak({at.x, along}) * 1.25F * (0.7F + 0.5F * latticeHash(board, 2)) * (0.25F + 0.75F * gap) *
           (0.75F + 0.45F * fractalNoise(at, 3, 3));
}

vec3 marble(vec2 at) {
    const float vein = std::abs(std::sin(wholeTurn * (2 * at.x + at.y) + 9 * fractalNoise(at, 4, 4)));
    return vec3(0.8, 0.79, 0.74) * (0.72F + 0.28F * std::sqrt(std::sqrt(vein)));
}

vec3 flagstones(vec2 at) {
    const vec2 cell = vec2(at.x + at.y, at.x - at.y + 1) * 2.0F;
    const vec2 fromJoint = 0.5F - glm::abs(glm::fract(cell) - 0.5F);
    const bool pale = (static_cast<int>(cell.x) + static_cast<int>(cell.y)) % 2 == 0;
    return marble(at) * (pale ? 0.66F : 0.2F) *
           (0.3F + 0.7F * smoothstep(0.0F, 0.018F, std::min(fromJoint.x, fromJoint.y))) *
           (0.6F + 0.6F * fractalNoise(at, 5, 5));
}

/// Plaster panels between fluted pilasters, above a dark marble dado.
vec3 marbleWall(vec2 at) {
    const float height = 3 * (1 - at.y);
    const float fromPilaster = 0.5F - std::abs(at.x - 0.5F);
    const vec3 stone = marble(at) * (0.5F + 0.3F * fractalNoise(at, 7, 1));
    if (height < 0.16F || height > 2.72F) {
        return stone * (height < 1 ? 0.4F : 0.8F + 0.2F * std::sin(height * 70));
    }
    if (fromPilaster < 0.07F) {
        const bool shaft = height > 1.05F && height < 2.58F;
        return stone * (shaft ? 0.88F + 0.2F * std::cos(fromPilaster * 260) : 1.1F);
    }
    const float across = (at.x - 0.07F) / 0.86F;
    const float shadow = 0.55F + 0.45F * smoothstep(0.07F, 0.095F, fromPilaster);
    if (height < 0.92F) {
        return stone * vec3(0.4, 0.5, 0.45) * shadow *
               panel({across, (0.92F - height) / 0.76F}, {0.06, 0.13});
    }
    return stone * shadow *
           (height < 1.02F ? 0.6F + 5 * (height - 0.92F)
                           : 0.85F * panel({across, (2.72F - height) / 1.7F}, {0.07, 0.07}));
}

vec3 paving(vec2 at) {
    const float course = std::floor(at.y * 3);
    const vec2 slab{at.x * 2 + 0.37F * course, at.y * 3};
    const vec2 fromJoint = (0.5F - glm::abs(glm::fract(slab) - 0.5F)) * vec2(1.5, 1);
    const float face = smoothstep(
        0.005F, 0.04F, std::min(fromJoint.x, fromJoint.y) + 0.04F * (fractalNoise(at, 12, 12) - 0.5F));
    return vec3(0.37, 0.355, 0.32) * (0.3F + 0.7F * face) *
           (0.5F + 0.25F * latticeHash(static_cast<int>(slab.x) % 2, static_cast<int>(course)) +
            0.5F * fractalNoise(at, 8, 8));
}

vec3 bookSpines(vec2 at) {
    constexpr std::array<vec3, 6> leathers{{{0.42, 0.12, 0.09},
                                            {0.15, 0.27, 0.17},
                                            {0.4, 0.26, 0.14},
                                            {0.14, 0.18, 0.3},
                                            {0.56, 0.47, 0.33},
                                            {0.22, 0.13, 0.09}}};
    const int book = static_cast<int>(at.x * 25);
    const float across = glm::fract(at.x * 25);
    // Volumes come in sets.
    const int set = latticeHash(book, 5) < 0.6F ? book / 3 : book + 9;
    const vec3 gilt{0.75, 0.58, 0.25};
    vec3 colour =
        leathers[static_cast<int>(latticeHash(set, 3) * 5.99F)] * (0.75F + 0.45F * latticeHash(book, 4));
    const float label = 0.25F + 0.15F * latticeHash(set, 6);
    if (std::abs(at.y - label) < 0.07F && std::abs(across - 0.5F) < 0.3F) {
        colour = mix(colour * 0.4F, gilt, 0.7F * smoothstep(0.4F, 0.6F, valueNoise(at, 250, 40)));
    } else if (std::abs(std::abs(at.y - 0.5F) - 0.38F) < 0.012F) {
        colour = gilt;
    }
    return colour * (0.25F + 0.85F * std::sqrt(std::abs(std::sin(across * wholeTurn / 2))));
}

/// A pointed window of coloured diamonds round a cross.
vec4 stainedGlass(vec2 at) {
    constexpr std::array<vec3, 4> glasses{
        {{0.12, 0.2, 0.6}, {0.55, 0.1, 0.12}, {0.1, 0.25, 0.5}, {0.12, 0.38, 0.25}}};
    const float aside = std::abs(at.x - 0.5F);
    const float rise = std::max(0.0F, 0.42F - at.y) * 1.75F;
    const float inside = std::min(0.84F - glm::length(vec2(aside + 0.4F, rise)), 1.6F * (0.97F - at.y));
    if (inside < 0.02F) {
        return {vec3(0.4, 0.38, 0.34) * (0.5F + 0.6F * fractalNoise(at, 8, 8)) * (inside < -0.01F ? 1 : 0.4F),
                0};
    }
    const vec2 cell = vec2(at.x + 1.6F * at.y, at.x - 1.6F * at.y + 2) * 5.0F;
    const vec2 fromLead = 0.5F - glm::abs(glm::fract(cell) - 0.5F);
    const bool cross =
        (aside < 0.05F && at.y > 0.2F && at.y < 0.8F) || (aside < 0.22F && std::abs(at.y - 0.38F) < 0.03F);
    const vec3 glass = cross || inside < 0.07F
                           ? vec3(0.62, 0.48, 0.16)
                           : glasses[static_cast<int>(
                                 latticeHash(static_cast<int>(cell.x), static_cast<int>(cell.y)) * 3.99F)];
    return {mix(glass, vec3(0.25F), 0.3F) * (0.35F + 0.65F * fractalNoise(at, 6, 6)) *
                smoothstep(0.03F, 0.08F, std::min(fromLead.x, fromLead.y)),
            0.32};
}

vec3 door(vec2 at) {
    const bool upper = at.y < 0.58F;
    const vec3 wood = oak(at) * 1.15F *
                      (upper ? panel({at.x, at.y / 0.58F}, {0.17, 0.09})
                             : panel({at.x, (at.y - 0.58F) / 0.42F}, {0.17, 0.14}));
    const float knob = glm::length((at - vec2(0.9, 0.56)) * vec2(0.8, 2.3));
    return mix(wood * smoothstep(0.02F, 0.06F, knob), vec3(0.85, 0.66, 0.28) * (1.1F - 14 * knob),
               smoothstep(0.036F, 0.03F, knob));
}

/// Leaded panes, with the moon behind bare branches.
vec4 window(vec2 at) {
    const vec2 fromEdge = (0.5F - glm::abs(at - 0.5F)) * vec2(1, 1.6);
    const vec2 fromBar =
        0.5F - glm::abs(glm::fract((at - vec2(0.08, 0.05)) / vec2(0.84, 0.9) * vec2(3, 4)) - 0.5F);
    if (std::min(fromEdge.x, fromEdge.y) < 0.08F || std::min(fromBar.x, 1.3F * fromBar.y) < 0.05F) {
        return {oak(at) * 0.9F, 0};
    }
    const float branches = smoothstep(0.004F, 0.02F + 0.03F * at.y, std::abs(fractalNoise(at, 3, 2) - 0.5F));
    return {mix(vec3(0.05, 0.07, 0.12), vec3(0.3, 0.4, 0.58),
                branches * (1 - 0.65F * at.y) * (0.5F + 0.7F * fractalNoise(at, 2, 5))),
            0.3};
}

/// Two portraits side by side, with decayed faces.
vec3 portraits(vec2 whole) {
    const float which = std::floor(whole.x * 2);
    const vec2 at{glm::fract(whole.x * 2), whole.y};
    const vec2 fromEdge = (0.5F - glm::abs(at - 0.5F)) * vec2(1, 1.35);
    if (const float depth = std::min(fromEdge.x, fromEdge.y); depth < 0.1F) {
        return vec3(0.6, 0.44, 0.17) *
               (0.55F + 0.3F * std::sin(depth * 130) + 0.35F * fractalNoise(whole, 30, 30));
    }
    const vec2 smeared =
        at + vec2(0.02F * (fractalNoise(whole, 8, 8) - 0.5F), -0.05F * valueNoise(whole, 60, 2));
    const auto oval = [&](vec2 middle, vec2 size) {
        return smoothstep(1.1F, 0.75F, glm::length((smeared - middle) / size));
    };
    vec3 colour = vec3(0.13, 0.13, 0.09) * (0.5F + fractalNoise(whole, 5, 5));
    colour = mix(colour, mix(vec3(0.05F), vec3(0.22, 0.05, 0.05), which), oval({0.5, 0.9}, {0.37, 0.38}));
    colour = mix(colour, vec3(0.05, 0.04, 0.03), oval({0.5, 0.34}, {0.2, 0.17F + 0.07F * which}));
    colour = mix(colour, vec3(0.55, 0.52, 0.45), oval({0.5, 0.55}, {0.11, 0.06}));
    colour = mix(colour, vec3(0.72, 0.64, 0.52) * (1.25F - at.x), oval({0.5, 0.37}, {0.145, 0.155}));
    const float hollows = oval({0.445, 0.34}, {0.04, 0.035}) + oval({0.555, 0.34}, {0.04, 0.035}) +
                          oval({0.5, 0.45}, {0.04, 0.012F + 0.025F * which});
    return colour * (1 - 0.92F * std::min(1.0F, hollows));
}

vec3 rug(vec2 at) {
    const vec2 fromEdge = 0.5F - glm::abs(at - 0.5F);
    const float depth = std::min(fromEdge.x, fromEdge.y);
    const bool border = depth < 0.1F && depth > 0.02F;
    const vec3 ground = border ? vec3(0.12, 0.14, 0.24) : vec3(0.36, 0.09, 0.08);
    const float figure = std::max(damask(fromEdge * (border ? 3.0F : 1.4F)),
                                  smoothstep(0.008F, 0.004F, std::abs(depth - 0.1F)));
    return mix(ground, vec3(0.52, 0.4, 0.22), 0.6F * figure) * (0.55F + 0.6F * fractalNoise(at, 6, 6));
}

vec4 paintOf(Surface surface, vec2 at) {
    switch (surface) {
    case Surface::RedWall:
        return {paperedWall(at, {0.42, 0.18, 0.18}, damask(at)), 0};
    case Surface::GreenWall:
        return {paperedWall(at, {0.28, 0.35, 0.3}, smoothstep(-0.2F, 0.2F, std::sin(at.x * 10 * wholeTurn))),
                0};
    case Surface::BlueWall:
        return {paperedWall(at, {0.3, 0.35, 0.43}, damask(at * 2.0F)), 0};
    case Surface::StoneWall:
        return {stoneWall(at), 0};
    case Surface::MarbleWall:
        return {marbleWall(at), 0};
    case Surface::CreamWall:
        return {paperedWall(at, {0.56, 0.48, 0.33}, 0.6F * damask(at * 2.0F), 0), 0};
    case Surface::BoardWall:
        return {planks(at) * vec3(1.05, 1.1, 1.15), 0};
    case Surface::Paving:
        return {paving(at), 0};
    case Surface::Rock:
        return {vec3(0.47, 0.45, 0.41) * (0.55F + 0.6F * fractalNoise(at, 10, 10)), 0};
    case Surface::Cloth:
        return {vec3(0.62F + 0.13F * damask(at * 2.0F) + 0.25F * fractalNoise(at, 6, 6)), 0};
    case Surface::Books:
        return {bookSpines(at), 0};
    case Surface::StainedGlass:
        return stainedGlass(at);
    case Surface::Shadow: {
        const vec2 fade = smoothstep(0.0F, 0.24F, 0.5F - glm::abs(at - 0.5F));
        return {0, 0, 0, 0.7F * fade.x * fade.y};
    }
    case Surface::Halo:
        return {0.62, 0.33, 0.13, 0.55F * std::pow(smoothstep(0.5F, 0.0F, glm::length(at - 0.5F)), 1.5F)};
    case Surface::Planks:
        return {planks(at), 0};
    case Surface::Flagstones:
        return {flagstones(at), 0};
    case Surface::Ceiling:
        return {vec3(0.46, 0.43, 0.38) * panel(at, {0.07, 0.07}) * (0.4F + 0.7F * fractalNoise(at, 4, 4)), 0};
    case Surface::Door:
        return {door(at), 0};
    case Surface::Wood:
        return {oak(at), 0};
    case Surface::Marble:
        return {marble(at), 0};
    case Surface::Hide:
        return {mix(vec3(0.2, 0.1, 0.11), vec3(0.62, 0.62, 0.57) * (0.45F + 0.7F * fractalNoise(at, 5, 5)),
                    smoothstep(0.0F, 0.05F, std::abs(fractalNoise(at, 4, 2) - 0.5F) + 0.015F)),
                0};
    case Surface::Window:
        return window(at);
    case Surface::Portraits:
        return {portraits(at), 0};
    case Surface::Rug:
        return {rug(at), 0};
    case Surface::Signs:
    case Surface::Plain:
        break;
    }
    return {1, 1, 1, 0};
}

Pixels paintSigns() {
    constexpr double side = 1.0 * textureSide / signsPerRow;
    Drawing sheet;
    for (int sign = 0; sign < signsPerRow * signsPerRow; ++sign) {
        const bool isKey = sign < maxKeys;
        sheet.place(isKey ? drawKeyhole(static_cast<KeyId>(sign))
                          : drawElement(static_cast<ElementIcon>(sign - maxKeys)),
                    centreOf({sign % signsPerRow, sign / signsPerRow}) * side,
                    isKey ? 1.18 * side : 0.95 * side);
    }
    Pixels pixels({textureSide, textureSide}, 0);
    paintOnto(pixels, sheet);
    return pixels;
}

std::vector<std::uint8_t> paintLayers() {
    std::vector<std::uint8_t> bytes(std::size_t{4} * textureSide * textureSide * surfaceCount);
    const Pixels signs = paintSigns();
    parallelFor(textureSide * surfaceCount, [&](int row) {
        const auto surface = static_cast<Surface>(row / textureSide);
        for (Tile pixel{0, row % textureSide}; pixel.x < textureSide; ++pixel.x) {
            vec4 colour = paintOf(surface, (vec2(pixel.x, pixel.y) + 0.5F) / float{textureSide});
            if (surface == Surface::Signs) {
                const Colour sign = rgb(signs[pixel]);
                colour = vec4(sign.red, sign.green, sign.blue, 40) / 255.0F;
            }
            for (int channel = 0; channel < 4; ++channel) {
                bytes[4 * (row * textureSide + pixel.x) + channel] =
                    static_cast<std::uint8_t>(255 * std::clamp(colour[channel], 0.0F, 1.0F));
            }
        }
    });
    return bytes;
}

} // namespace

const std::vector<std::uint8_t>& textureLayers() {
    static const std::vector<std::uint8_t> layers = paintLayers();
    return layers;
}

} // namespace frisson::scene
