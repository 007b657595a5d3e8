class_name FrissonEvent
extends Node3D
## An element of a room. One with a behaviour is an event, which waits for its trigger.

signal triggered

## An event happens again on a visit that begins this many seconds later. A chase always does.
const REST_SECONDS := 15.0

@export var enabled := true

var event_name: String
## Such as "whisper" or "slamming-door". Empty for an item.
var behaviour: String
## "threshold", "inside" or "key".
var trigger: String
var happened_at := -INF


func _ready() -> void:
	var extras: Dictionary = get_meta("extras")
	event_name = extras.name
	behaviour = extras.get("behaviour", "")
	trigger = extras.get("trigger", "")


func is_ready(now: float) -> bool:
	var has_rested := behaviour == "chase" or now - happened_at >= REST_SECONDS
	return enabled and behaviour != "" and has_rested
