extends "stage.gd"
## Plays the project's own scene with key events, its monster, its sounds and a mapping.


func _initialize() -> void:
	main = load("res://main.tscn").instantiate()
	level = main.get_node("Level")
	player = main.get_node("Player")
	var own := PackedScene.new()
	var marker := Marker3D.new()
	own.pack(marker)
	marker.free()
	level.mapping.door = own
	level.mapping.furniture["wardrobe"] = own
	level.mapping.events["whisper"] = own
	root.add_child(main)
	await frames(10)
	var result := {"deaths": 0, "mapped": _own_scenes(), "tensions": []}
	level.player_died.connect(func() -> void: result.deaths += 1)
	level.tension_changed.connect(func(tension: float) -> void: result.tensions.append(tension))

	var door := level.room.doors[0]
	player.position = door.to_global(Vector3(0, 0, -1.5))
	player.look_at(door.global_position)
	await _hold(KEY_W, 60)
	result.stopped = door.to_local(player.position).z < 0
	await _hold(KEY_E, 5)
	await _hold(KEY_W, 40)
	result.passed = door.to_local(player.position).z > 0.5

	for room: FrissonRoom in level.rooms.values():
		if room.has_event("whisper"):
			for step: int in 4:
				player.position = room.get_child(0).position + Vector3.RIGHT * (step % 2) * 1.2
				await frames(2)
	result.mapped_later = _own_scenes()

	var monster: Node3D = level.find_children("*", "CharacterBody3D", true, false)[0]
	player.position = monster.global_position + Vector3(3.5, 0, 2)
	await frames(400)
	result.is_at_start = player.position.distance_to(level.start.position) < 0.2
	result.sources = level.find_children("*", "AudioStreamPlayer3D", true, false).size()
	report(result)
	quit()


func _own_scenes() -> int:
	return level.find_children("*", "Marker3D", true, false).size()


func _hold(key: Key, count: int) -> void:
	for is_down: bool in [true, false]:
		var event := InputEventKey.new()
		event.physical_keycode = key
		event.pressed = is_down
		Input.parse_input_event(event)
		await frames(count if is_down else 2)
