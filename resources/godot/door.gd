class_name FrissonDoor
extends Node3D
## A door, a flight of stairs or a ladder. Its +z points through it, or the way that one climbs.

signal opened
signal closed
signal unlocked
## Someone tried it without its key.
signal refused

const LADDER_TOP := Vector3(0, 3.2, -0.8)
const STAIRS_TOP := Vector3(0, 3.2, 1.95)
const SWING_SECONDS := 0.5

## The letter of the key that it needs. Empty if it is not locked.
@export var key := ""

## "door", "stairs" or "ladder".
var type: String
var is_open := false
var room_ids: Array[int] = []

var _leaves: Array[Node3D] = []
var _barrier := CollisionShape3D.new()
var _own_scene: Node3D
var _swing: Tween


func _ready() -> void:
	var extras: Dictionary = get_meta("extras")
	type = extras.type
	room_ids = [int(extras.from), int(extras.to)]
	_leaves = _parts("leaf")
	var shape := BoxShape3D.new()
	shape.size = Vector3(1.8, 2.3, 0.1)
	_barrier.shape = shape
	_barrier.position = to_local(handle()) + Vector3.UP * 1.15
	var body := StaticBody3D.new()
	body.add_child(_barrier)
	add_child(body)
	is_open = _leaves.is_empty() and key == ""
	_barrier.disabled = is_open or type == "ladder"
	_show_lock()


## Where one works it, in global coordinates.
func handle() -> Vector3:
	return to_global(STAIRS_TOP if type == "stairs" else Vector3.ZERO)


func replace_leaves(scene: Node3D) -> void:
	for leaf: Node3D in _leaves:
		leaf.hide()
	_own_scene = scene
	add_child(scene)


## Unlocks it if one of the keys fits, and opens or closes it. A ladder moves the user to its other
## end. Returns false if it stays locked.
func use(user: Node3D, keys: PackedStringArray) -> bool:
	if key != "":
		if key not in keys:
			refused.emit()
			return false
		key = ""
		_show_lock()
		unlocked.emit()
	if type == "ladder":
		var is_below := to_local(user.global_position).y < LADDER_TOP.y / 2
		user.global_position = to_global(LADDER_TOP if is_below else Vector3.ZERO)
	elif is_open:
		close()
	else:
		open(user.global_position)
	return true


## Swings it away from a global position.
func open(from: Vector3) -> void:
	if not is_open:
		_turn_leaves(1.0 if to_local(from).z < _barrier.position.z else -1.0, SWING_SECONDS)
		opened.emit()


func close(seconds := SWING_SECONDS) -> void:
	if is_open and not _leaves.is_empty():
		_turn_leaves(0.0, seconds)
		closed.emit()


func _turn_leaves(way: float, seconds: float) -> void:
	is_open = way != 0.0
	_barrier.set_deferred("disabled", is_open)
	if _own_scene != null and _own_scene.has_method("set_open"):
		_own_scene.call("set_open", is_open)
	if _swing != null:
		_swing.kill()
	if not _leaves.is_empty():
		_swing = create_tween().set_parallel().set_trans(Tween.TRANS_SINE)
	for leaf: Node3D in _leaves:
		_swing.tween_property(leaf, "rotation:y", way * signf(leaf.position.x) * PI / 2, seconds)


func _show_lock() -> void:
	for lock: Node3D in _parts("lock"):
		lock.visible = key != ""


func _parts(part: String) -> Array[Node3D]:
	var found: Array[Node3D] = []
	for child: Node in get_children():
		if child.get_meta("extras", {}).get("type") == part:
			found.append(child)
	return found
