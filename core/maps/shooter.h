#pragma once

#include "core/maps/site.h"
#include "core/maps/taste.h"
#include "core/play/arena.h"

/// The game that a map is played in, in metres and in the manors' ticks.
namespace frisson::maps {

constexpr int fullHealth = 100;
constexpr int mostAmmunition = 120;

/// Each pick-up gives the next.
enum class Gun { Pistol, Repeater, Scatter, Lance };

struct ShooterInput {
    /// Of length 1 at most.
    Point move;
    /// The way to fire, or no length for holding fire.
    Point fire = {};
};

struct Gunner {
    Point place;
    Point facing{1, 0};
    int health = fullHealth;
    int ammunition = 40;
    Gun gun = Gun::Pistol;
    Ticks readyAt{};
    Ticks hurtAt{-ticksPerSecond};
};

struct Enemy {
    Content kind = Content::Crawler;
    Point place;
    int health = 0;
    Point facing{1, 0};
    /// Where it last saw the player, or heard them in its room. Empty while it sleeps.
    std::optional<Point> lead = std::nullopt;
    Ticks readyAt{};
    Ticks hurtAt{-ticksPerSecond};
    /// Which way round a drone circles, and any enemy goes past a pillar: 1 or -1.
    double turn = 1;
    Ticks sidestepsUntil{};
};

struct Bullet {
    Point place;
    Point velocity;
    int damage = 0;
    bool hostile = false;
    Ticks endsAt{};
};

struct Blast {
    Point place;
    Ticks time{};
};

struct ShooterState {
    Ticks time{};
    Gunner player;
    std::vector<Enemy> enemies = {};
    std::vector<Item> pickUps = {};
    std::vector<Bullet> bullets = {};
    /// Those of the last half second.
    std::vector<Blast> blasts = {};
    int kills = 0;
    /// Completed or died.
    std::optional<PlayResult> result = std::nullopt;
};

[[nodiscard]] double radiusOf(Content enemy);

/// Reach the exit alive. A crawler rushes and bursts, a drone circles and snipes, and a sentinel plods and
/// fires fans. The same inputs give the same game.
class Shooter {
public:
    explicit Shooter(const Site& site);

    /// Does nothing once there is a result.
    void step(const ShooterInput& input);

    [[nodiscard]] const ShooterState& state() const { return state_; }
    [[nodiscard]] const Arena& arena() const { return arena_; }
    [[nodiscard]] bool sees(Point from, Point to) const { return arena_.sees(from, to, doors_); }

private:
    void walk(Point& place, Point velocity) const;
    void fire(Point way);
    void think(Enemy& enemy);
    /// `count` bullets, each turned from the last by `spread` radians.
    void shoot(Bullet middle, int count, double spread);
    /// False once it is spent.
    bool fly(Bullet& bullet);
    bool takes(const Item& pickUp);
    void hurtPlayer(int damage);

    Arena arena_;
    /// All open.
    std::vector<DoorState> doors_;
    Point exit_;
    ShooterState state_;
};

} // namespace frisson::maps
