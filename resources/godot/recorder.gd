class_name FrissonRecorder
extends Node
## Writes the player's positions and the game's events as a log that Frisson opens. It works in any
## game, and notes the rooms, keys, events and deaths of a FrissonLevel by itself.

const ROWS_PER_SECOND := 10.0

## The node whose origin is at the player's feet. If unset, the first in the group "player".
@export var player: Node3D
@export var folder := "user://frisson-runs"
## Whether it also records in a release build.
@export var records_in_release := false

## The log that is being written. Empty if there is none.
var file_path := ""

var _file: FileAccess
var _level: FrissonLevel
var _began_at := 0.0
var _began_microseconds := 0
var _wait := 0.0


func _ready() -> void:
	if OS.is_debug_build() or records_in_release:
		# Twice, so that the level has moved the player to its start.
		_begin.call_deferred.call_deferred()


func _physics_process(delta: float) -> void:
	_wait -= delta
	if _wait <= 0.0:
		_wait += 1.0 / ROWS_PER_SECOND
		note("")


## Adds an event of your own. Frisson counts "death", "hit" and "objective".
func note(event: String) -> void:
	if _file == null or not is_instance_valid(player):
		return
	var place := player.global_position
	if _level != null:
		place = _level.to_local(place)
	var time := _began_at + (Time.get_ticks_usec() - _began_microseconds) / 1e6
	_file.store_csv_line(
		["%.3f" % time, event, "%.2f" % place.x, "%.2f" % place.y, "%.2f" % place.z]
	)
	_file.flush()


func _begin() -> void:
	if player == null:
		player = get_tree().get_first_node_in_group("player")
	_level = get_tree().get_first_node_in_group("frisson_level")
	DirAccess.make_dir_recursive_absolute(folder)
	var stamp := Time.get_datetime_string_from_system().replace(":", "-")
	var path := folder.path_join(stamp + ".csv")
	while FileAccess.file_exists(path):
		path = path.get_basename() + "+.csv"
	_file = FileAccess.open(path, FileAccess.WRITE)
	if _file == null:
		push_error("%s: %s" % [path, error_string(FileAccess.get_open_error())])
		return
	file_path = ProjectSettings.globalize_path(path)
	print(tr("Frisson records this run in %s") % file_path)
	_began_at = Time.get_unix_time_from_system()
	_began_microseconds = Time.get_ticks_usec()
	_file.store_csv_line(["time", "event", "x", "y", "z"])
	note("frisson-run-1")
	if _level != null:
		_level.room_entered.connect(func(room: FrissonRoom) -> void: note("room %d" % room.id))
		_level.event_triggered.connect(
			func(it: FrissonEvent) -> void: note("event " + it.event_name)
		)
		_level.key_taken.connect(func(key: String) -> void: note("key " + key))
		_level.player_seen.connect(note.bind("seen"))
		_level.player_died.connect(note.bind("death"))
		_level.objective_reached.connect(note.bind("objective"))
