class_name FrissonRoom
extends Node3D
## A room. It lies at the level's origin, so that its children stay put when it changes shape.

signal entered
signal exited

const STOREY_HEIGHT := 3.2

## Replaces the background loop that Frisson chose.
@export var bed: AudioStream
@export_range(-60, 12, 0.1, "suffix:dB") var bed_volume_db := 0.0

## The id in Frisson, which never changes.
var id: int
var room_name: String
var kind: String
## The tension that the designer planned for the room.
var tension: float
## What entering the room adds to the player's tension.
var tension_change: float
var boxes: Array[AABB]
## The room's entry in Frisson's cue sheet.
var cues: Dictionary
var events: Array[FrissonEvent] = []
var doors: Array[FrissonDoor] = []
## Null in a dark room.
var lamp: OmniLight3D


static func boxes_of(extras: Dictionary) -> Array[AABB]:
	var found: Array[AABB] = []
	var height := STOREY_HEIGHT * (2 if extras.double_height else 1)
	for area: Array in extras.areas:
		var corner := Vector3(area[0], extras.storey * STOREY_HEIGHT, area[1])
		found.append(AABB(corner, Vector3(area[2] - area[0], height, area[3] - area[1])))
	return found


func _ready() -> void:
	var extras: Dictionary = get_meta("extras")
	id = int(extras.room)
	room_name = extras.name
	kind = extras.kind
	tension = extras.tension
	tension_change = extras.tension_change
	boxes = boxes_of(extras)


## Whether someone whose feet are at this place of the level is in the room. On stairs the room
## changes halfway up.
func holds(feet: Vector3, margin := 0.0) -> bool:
	var point := feet + Vector3.UP * STOREY_HEIGHT / 2
	for box: AABB in boxes:
		if box.grow(margin).has_point(point):
			return true
	return false


func has_event(behaviour: String) -> bool:
	return events.any(func(event: FrissonEvent) -> bool: return event.behaviour == behaviour)
