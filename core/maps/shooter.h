#pragma once

#include "core/maps/built_map.h"
#include "core/maps/player_model.h"
#include "core/play/arena.h"

/// The shooter in which maps are played. It uses metres, and ticks of 1/60 s.
namespace frisson::maps {

constexpr int fullHealth = 100;
constexpr int maxAmmunition = 120;

/// Each weapon pick-up upgrades to the next gun. The Repeater fires faster than the Pistol, the Scatter fires
/// three bullets at once, and the Lance one fast and powerful bullet.
enum class Gun { Pistol, Repeater, Scatter, Lance };

struct ShooterInput {
    /// The direction to move in, with a length of at most 1.
    Point move;
    /// The direction to fire in, or zero to hold fire.
    Point fire = {};
};

/// The player's state.
struct ShooterPlayer {
    Point place;
    Point facing{1, 0};
    int health = fullHealth;
    int ammunition = 40;
    Gun gun = Gun::Pistol;
    /// When it can next fire, and when it was last hurt.
    Ticks readyAt{};
    Ticks hurtAt{-ticksPerSecond};
};

struct Enemy {
    /// Crawler, Drone or Sentinel.
    Content kind = Content::Crawler;
    Point place;
    int health = 0;
    Point facing{1, 0};
    /// Where it last saw the player, or heard them in its room. Empty while it sleeps.
    std::optional<Point> lead = std::nullopt;
    /// When it can next fire, and when it was last hurt.
    Ticks readyAt{};
    Ticks hurtAt{-ticksPerSecond};
    /// Which way round a drone circles, and any enemy goes past a pillar: 1 or -1.
    double turn = 1;
    /// Until then, it moves sideways to get round an obstacle.
    Ticks sidestepsUntil{};
};

struct Bullet {
    Point place;
    Point velocity;
    int damage = 0;
    /// Whether an enemy fired it.
    bool hostile = false;
    /// When it vanishes if it has hit nothing.
    Ticks endsAt{};
};

/// An explosion.
struct Blast {
    Point place;
    Ticks time{};
};

struct ShooterState {
    Ticks time{};
    ShooterPlayer player;
    std::vector<Enemy> enemies = {};
    std::vector<Item> pickUps = {};
    std::vector<Bullet> bullets = {};
    /// The explosions of the last half second.
    std::vector<Blast> blasts = {};
    int kills = 0;
    /// Completed or Died. Empty while the game is running.
    std::optional<PlayResult> result = std::nullopt;
};

/// Returns the radius of that kind of enemy's body.
[[nodiscard]] double radiusOf(Content enemy);

/// A top-down shooter whose goal is to reach the exit alive. A crawler rushes and explodes, a drone circles
/// and snipes, and a sentinel moves slowly and fires spreads. The same inputs always produce the same game.
class Shooter {
public:
    explicit Shooter(const BuiltMap& builtMap);

    /// Advances one tick. Does nothing once there is a result.
    void step(const ShooterInput& input);

    [[nodiscard]] const ShooterState& state() const { return state_; }
    [[nodiscard]] const Arena& arena() const { return arena_; }
    /// Returns whether there is a line of sight between the points.
    [[nodiscard]] bool sees(Point from, Point to) const { return arena_.sees(from, to, doors_); }

private:
    /// Moves `place` by one tick at this velocity, keeping it out of walls.
    void walk(Point& place, Point velocity) const;
    /// Fires the player's gun, or a weak short-range shot if there is no ammunition.
    void fire(Point direction);
    void updateEnemy(Enemy& enemy);
    /// Fires `count` bullets, `spread` radians apart.
    void shoot(Bullet middle, int count, double spread);
    /// Moves a bullet by one tick. Returns false once it has hit something or expired.
    bool advanceBullet(Bullet& bullet);
    /// Applies the pick-up if it is in reach and of use to the player. Returns whether it was taken.
    bool tryPickUp(const Item& pickUp);
    void hurtPlayer(int damage);

    /// The walls and doorways, for collisions and lines of sight.
    Arena arena_;
    /// The doors, which are always open.
    std::vector<DoorState> doors_;
    Point exit_;
    ShooterState state_;
};

} // namespace frisson::maps
