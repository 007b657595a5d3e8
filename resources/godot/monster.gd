class_name FrissonMonster
extends CharacterBody3D
## A simple monster. It hunts a player whom it sees, and goes home when it has lost them.

const SIGHT_METRES := 10.0
const MEMORY_SECONDS := 4.0

@export_range(0.5, 10, 0.1, "suffix:m/s") var speed := 2.2

var _agent := NavigationAgent3D.new()
var _hunt_seconds_left := 0.0

@onready var _home := global_position


func _ready() -> void:
	_agent.path_desired_distance = 0.4
	add_child(_agent)


func _physics_process(delta: float) -> void:
	var level: FrissonLevel = get_tree().get_first_node_in_group("frisson_level")
	if level == null or level.room == null:
		return
	var prey := level.player.global_position
	_hunt_seconds_left -= delta
	if level.room.has_event("safe-room"):
		_hunt_seconds_left = 0.0
	elif is_in_group("frisson_pursuer") or _sees(level.player):
		if _hunt_seconds_left <= 0.0:
			level.player_seen.emit()
		_hunt_seconds_left = MEMORY_SECONDS
		if global_position.distance_to(prey) < 0.8:
			_hunt_seconds_left = 0.0
			level.kill_player()
	var goal := prey if _hunt_seconds_left > 0.0 else _home
	if _agent.target_position.distance_to(goal) > 0.3:
		_agent.target_position = goal
	var way := Vector3.ZERO
	if global_position.distance_to(goal) > 0.5:
		way = ((_agent.get_next_path_position() - global_position) * Vector3(1, 0, 1)).normalized()
		global_rotation.y = atan2(-way.x, -way.z)
	velocity = Vector3(way.x * speed, velocity.y, way.z * speed) + get_gravity() * delta
	move_and_slide()


func _sees(player: Node3D) -> bool:
	if global_position.distance_to(player.global_position) > SIGHT_METRES:
		return false
	var eye := Vector3.UP * 1.6
	var ray := PhysicsRayQueryParameters3D.create(
		global_position + eye, player.global_position + eye
	)
	ray.exclude = [get_rid()]
	var hit := get_world_3d().direct_space_state.intersect_ray(ray)
	return hit.is_empty() or hit.collider == player
