class_name FrissonLevel
extends Node3D
## The root of a level from Frisson. It follows the player from room to room, keeps their keys and
## their tension, and sets off events.

signal room_entered(room: FrissonRoom)
signal tension_changed(tension: float)
signal event_triggered(event: FrissonEvent)
signal key_taken(key: String)
## A monster has caught sight of the player. Your own monsters may emit it too.
signal player_seen
signal player_died
signal objective_reached

const REACH_METRES := 1.2
const USE_METRES := 2.0
## How far the player walks in a room to set off the trigger "inside".
const INSIDE_METRES := 3.0

## The node whose origin is at the player's feet. If unset, the first in the group "player".
@export var player: Node3D
@export var mapping := FrissonMapping.new()
## Whether the player is moved to the level's start when the scene begins.
@export var moves_player_to_start := true
@export var plays_sound := true
## About how long smooth_tension takes to follow tension.
@export_range(0.1, 20, 0.1, "suffix:s") var tension_seconds := 2.0

## By Frisson's rule, from the rooms that the player has walked through. A curve runs from 0 to 3.
var tension := 0.0
## The same without jumps, for a game's music to follow.
var smooth_tension := 0.0
## The player's room. Null before they are in one.
var room: FrissonRoom
var keys := PackedStringArray()
## By id.
var rooms: Dictionary[int, FrissonRoom] = {}
var doors: Array[FrissonDoor] = []
var cue_sheet: Dictionary
var start: Node3D
var objective: Node3D
## The keys that have not been taken.
var key_markers: Array[Node3D] = []

var _seconds := 0.0
var _armed: Array[FrissonEvent] = []
var _metres_in_room := 0.0
var _last_feet := Vector3.ZERO
var _has_finished := false
var _pursuer: Node3D


func _ready() -> void:
	add_to_group("frisson_level")
	cue_sheet = JSON.parse_string($Manor.get_meta("extras").frisson)
	for node: Node in $Manor.find_children("*", "Node3D", true, false):
		_register(node, node.get_meta("extras", {}))
	for cues: Dictionary in cue_sheet.rooms:
		rooms[int(cues.room)].cues = cues
	if player == null:
		player = get_tree().get_first_node_in_group("player")
	if player != null and moves_player_to_start:
		_move_to_start.call_deferred()
	if plays_sound:
		add_child(FrissonSoundscape.new(self))


func _physics_process(delta: float) -> void:
	_seconds += delta
	smooth_tension = lerpf(tension, smooth_tension, exp(-delta / tension_seconds))
	if player == null:
		return
	var place := feet()
	_metres_in_room += place.distance_to(_last_feet)
	_last_feet = place
	# The margin keeps a player who stands in a doorway from entering again and again.
	if room == null or not room.holds(place, 0.3):
		_enter(room_at(place))
	for marker: Node3D in key_markers.duplicate():
		if marker.position.distance_to(place) < REACH_METRES:
			_take(marker)
	for event: FrissonEvent in _armed.duplicate():
		if _is_due(event):
			_armed.erase(event)
			_play(event)
	if not _has_finished and objective.position.distance_to(place) < REACH_METRES:
		_has_finished = true
		objective_reached.emit()


## The player's position in the level's coordinates.
func feet() -> Vector3:
	return to_local(player.global_position)


## Null outside the house.
func room_at(place: Vector3) -> FrissonRoom:
	for candidate: FrissonRoom in rooms.values():
		if candidate.holds(place):
			return candidate
	return null


## Works the nearest door, gate or ladder within reach, with the player's keys. Returns it, or null.
func use_door() -> FrissonDoor:
	var nearest: FrissonDoor = null
	var least := USE_METRES
	for door: FrissonDoor in doors if room == null else room.doors:
		var offset := door.handle() - player.global_position
		var distance := (
			Vector2(offset.x, offset.z).length() if door.type == "ladder" else offset.length()
		)
		if distance < least:
			least = distance
			nearest = door
	if nearest != null:
		nearest.use(player, keys)
	return nearest


## Sends the player back to the start, with their keys.
func kill_player() -> void:
	player_died.emit()
	if room != null:
		room.exited.emit()
	room = null
	tension = 0.0
	_move_to_start()


func _register(node: Node3D, extras: Dictionary) -> void:
	match extras.get("type"):
		"room":
			rooms[node.id] = node
		"door", "stairs", "ladder":
			doors.append(node)
			for id: int in node.room_ids:
				rooms[id].doors.append(node)
			if extras.type == "door" and mapping.door != null:
				node.replace_leaves(mapping.door.instantiate())
		"element":
			rooms[int(extras.room)].events.append(node)
		"light":
			rooms[int(extras.room)].lamp = node
		"start":
			start = node
		"objective":
			objective = node
		"key":
			key_markers.append(node)
		"monster":
			if mapping.monster != null:
				node.add_child(mapping.monster.instantiate())
		"furniture":
			if extras.kind in mapping.furniture:
				node.mesh = null
				var piece: Node3D = mapping.furniture[extras.kind].instantiate()
				piece.rotate_y(PI)
				node.add_child(piece)


func _move_to_start() -> void:
	player.global_position = start.global_position
	var first := room_at(start.position)
	if not first.doors.is_empty():
		var way := first.doors[0].global_position - start.global_position
		player.global_rotation.y = atan2(-way.x, -way.z)


func _enter(next: FrissonRoom) -> void:
	if next == null or next == room:
		return
	if room != null:
		room.exited.emit()
	room = next
	tension = maxf(0.0, tension + room.tension_change)
	_metres_in_room = 0.0
	_armed.assign(room.events.filter(func(it: FrissonEvent) -> bool: return it.is_ready(_seconds)))
	if is_instance_valid(_pursuer) and not room.has_event("chase"):
		_pursuer.queue_free()
	room.entered.emit()
	room_entered.emit(room)
	tension_changed.emit(tension)


func _take(marker: Node3D) -> void:
	key_markers.erase(marker)
	marker.hide()
	keys.append(marker.get_meta("extras").key)
	key_taken.emit(keys[-1])


func _is_due(event: FrissonEvent) -> bool:
	if event.trigger == "inside":
		return _metres_in_room >= INSIDE_METRES
	var is_here := func(marker: Node3D) -> bool: return room.holds(marker.position)
	return event.trigger != "key" or not key_markers.any(is_here)


func _play(event: FrissonEvent) -> void:
	event.happened_at = _seconds
	var scene: PackedScene = mapping.events.get(
		event.event_name, mapping.events.get(event.behaviour)
	)
	if scene != null:
		event.add_child(scene.instantiate())
	elif event.behaviour == "failing-light" and room.lamp != null:
		var flicker := create_tween()
		for share: float in [0.3, 0.9, 0.1, 0.6, 0.05, 0.3, 0.0]:
			flicker.tween_property(room.lamp, "light_energy", share * room.lamp.light_energy, 0.25)
		flicker.tween_callback(room.lamp.hide)
	elif event.behaviour == "slamming-door":
		_slam_behind_player()
	elif event.behaviour == "chase" and mapping.monster != null and not is_instance_valid(_pursuer):
		_send_pursuer()
	event.triggered.emit()
	event_triggered.emit(event)


func _slam_behind_player() -> void:
	var scene_of_event := room
	# It waits, so as not to shut on the player.
	await get_tree().create_timer(0.6, false, true).timeout
	for door: FrissonDoor in scene_of_event.doors:
		if door.handle().distance_to(player.global_position) > 0.6:
			door.close(0.12)


## The pursuer comes from where the player entered, after a head start.
func _send_pursuer() -> void:
	var entry := feet()
	_pursuer = Node3D.new()
	_pursuer.position = entry
	add_child(_pursuer)
	await get_tree().create_timer(2.0, false, true).timeout
	if is_instance_valid(_pursuer):
		var monster := mapping.monster.instantiate()
		monster.add_to_group("frisson_pursuer")
		_pursuer.add_child(monster)
