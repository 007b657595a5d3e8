class_name FrissonPlayer
extends CharacterBody3D
## A first-person player with a lantern, to start from. W, A, S and D walk, Shift runs, E uses a
## door, and Escape frees the mouse.

const EYE_HEIGHT := 1.62

@export_range(0.5, 10, 0.1, "suffix:m/s") var walking_speed := 2.8
@export_range(0.5, 10, 0.1, "suffix:m/s") var running_speed := 4.6
@export var radians_per_pixel := 0.0025

## A direction to walk in, for a script that steers the player in place of the keys.
var steering := Vector3.ZERO
var camera := Camera3D.new()

var _message := Label.new()
var _level: FrissonLevel


func _ready() -> void:
	var capsule := CapsuleShape3D.new()
	capsule.radius = 0.25
	capsule.height = 1.75
	var shape := CollisionShape3D.new()
	shape.shape = capsule
	shape.position.y = capsule.height / 2
	add_child(shape)
	floor_snap_length = 0.4
	camera.position.y = EYE_HEIGHT
	camera.fov = 58.7
	add_child(camera)
	camera.make_current()
	var lantern := OmniLight3D.new()
	lantern.position = Vector3(0.2, -0.15, 0)
	lantern.light_color = Color(1, 0.9, 0.75)
	lantern.light_energy = 0.9
	lantern.light_specular = 0.0
	lantern.omni_attenuation = 0.8
	lantern.omni_range = 16.0
	camera.add_child(lantern)
	_message.position = Vector2(24, 16)
	add_child(_message)
	_say(tr("Click to look around. W, A, S and D walk, Shift runs, and E opens a door."))
	_listen.call_deferred()


func _physics_process(delta: float) -> void:
	var keys := Vector3(_held(KEY_D) - _held(KEY_A), 0, _held(KEY_S) - _held(KEY_W))
	var way := (global_basis * keys + steering).limit_length()
	var speed := running_speed if _held(KEY_SHIFT) > 0 else walking_speed
	velocity = Vector3(way.x * speed, velocity.y, way.z * speed) + get_gravity() * delta
	move_and_slide()


func _unhandled_input(event: InputEvent) -> void:
	if event is InputEventMouseButton and event.is_pressed():
		Input.mouse_mode = Input.MOUSE_MODE_CAPTURED
	elif event is InputEventMouseMotion and Input.mouse_mode == Input.MOUSE_MODE_CAPTURED:
		var turn: Vector2 = event.screen_relative * radians_per_pixel
		rotate_y(-turn.x)
		camera.rotation.x = clampf(camera.rotation.x - turn.y, -1.4, 1.4)
	elif event is InputEventKey and event.is_pressed() and not event.is_echo():
		if event.physical_keycode == KEY_ESCAPE:
			Input.mouse_mode = Input.MOUSE_MODE_VISIBLE
		elif event.physical_keycode == KEY_E and _level != null:
			var door := _level.use_door()
			if door != null and door.key != "":
				_say(tr("It needs key %s.") % door.key)


static func _held(key: Key) -> float:
	return 1.0 if Input.is_physical_key_pressed(key) else 0.0


func _listen() -> void:
	_level = get_tree().get_first_node_in_group("frisson_level")
	if _level != null:
		_level.key_taken.connect(func(key: String) -> void: _say(tr("You have key %s.") % key))
		_level.player_died.connect(_say.bind(tr("You were caught.")))
		_level.objective_reached.connect(_say.bind(tr("You have reached the statue.")))


func _say(text: String) -> void:
	_message.text = text
	await get_tree().create_timer(5.0).timeout
	if _message.text == text:
		_message.text = ""
