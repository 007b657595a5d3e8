class_name FrissonSoundscape
extends Node3D
## Plays a level's beds, details, sources, stingers and reverb, as its cue sheet says. All goes
## through the audio bus "Frisson", which is made if the project has none.

const BUS := &"Frisson"
const MUFFLED_BUS := &"Frisson muffled"
const REVERB_BUS := &"Frisson reverb"
## What is left of a sound behind a floor or a wall.
const MUFFLED_GAIN := 0.35
const GLIDE_SECONDS := 0.04

var _level: FrissonLevel
## One player for each bed and bus, so that two rooms with the same bed share it without a seam.
var _beds: Dictionary[Array, AudioStreamPlayer] = {}
var _sources: Array[AudioStreamPlayer3D] = []
var _streams: Dictionary[String, AudioStream] = {}
var _reverb: AudioEffectReverb
var _played_stingers: Array[Array] = []
var _last_detail := ""
var _random := RandomNumberGenerator.new()
## In mean intervals of whichever room the player is in.
var _detail_wait := 0.5


func _init(level: FrissonLevel) -> void:
	_level = level
	name = "Soundscape"


func _ready() -> void:
	_bus_of(BUS, &"Master", null)
	var low_pass := AudioEffectLowPassFilter.new()
	low_pass.cutoff_hz = 500.0
	_bus_of(MUFFLED_BUS, BUS, low_pass)
	_reverb = AudioServer.get_bus_effect(_bus_of(REVERB_BUS, BUS, AudioEffectReverb.new()), 0)
	for room: FrissonRoom in _level.rooms.values():
		for cue: Dictionary in room.cues.sources:
			_sources.append(_place(cue, Vector3(cue.position[0], cue.position[1], cue.position[2])))
			_sources[-1].set_meta("room", _level.room_at(_sources[-1].position + Vector3.DOWN))
			_sources[-1].set_meta("gain", cue.gain)
		# Loaded now, so that no frame of the game waits for the disk.
		for cue: Dictionary in [room.cues] + room.cues.details + room.cues.stingers:
			if cue.sound != null:
				_stream_of(cue.sound)
	_level.room_entered.connect(func(_room: FrissonRoom) -> void: _sting("enter"))
	_level.key_taken.connect(func(_key: String) -> void: _sting("key"))
	_level.player_seen.connect(_sting.bind("monster"))
	_level.event_triggered.connect(func(it: FrissonEvent) -> void: _sting("element", it.event_name))


func _physics_process(delta: float) -> void:
	var room := _level.room
	if room == null:
		return
	var feet := _level.feet()
	_mix_beds(room, feet, 1.0 - exp(-delta / GLIDE_SECONDS))
	for source: AudioStreamPlayer3D in _sources:
		var is_near := source.position.distance_to(feet) < source.max_distance
		var is_muffled: bool = not source.has_meta("room") or source.get_meta("room") != room
		source.bus = MUFFLED_BUS if is_muffled else REVERB_BUS
		source.volume_linear = source.get_meta("gain") * (MUFFLED_GAIN if is_muffled else 1.0)
		if source.playing != is_near:
			source.playing = is_near
	# Godot's reverb has no decay time. This is the size at which its combs ring about as long.
	var feedback := pow(10.0, -3.0 * 0.03 / maxf(room.cues.reverb.decay_s, 0.1))
	_reverb.room_size = clampf((feedback - 0.7) / 0.28, 0.0, 1.0)
	_reverb.wet = move_toward(_reverb.wet, minf(0.5 * room.cues.reverb.gain, 1.0), delta)
	_detail_wait -= delta * room.cues.details_per_minute / 60.0
	if _detail_wait <= 0.0:
		_detail_wait = _random.randf_range(0.4, 1.6)
		_scatter_detail(room)


static func _bus_of(bus_name: StringName, send: StringName, effect: AudioEffect) -> int:
	if AudioServer.get_bus_index(bus_name) < 0:
		var bus := AudioServer.bus_count
		AudioServer.add_bus()
		AudioServer.set_bus_name(bus, bus_name)
		AudioServer.set_bus_send(bus, send)
		if effect is AudioEffectReverb:
			effect.wet = 0.0
		if effect != null:
			AudioServer.add_bus_effect(bus, effect)
	return AudioServer.get_bus_index(bus_name)


func _stream_of(file: String) -> AudioStream:
	if file not in _streams:
		_streams[file] = load(_level.get_meta("frisson_source").get_base_dir().path_join(file))
	return _streams[file]


func _mix_beds(room: FrissonRoom, feet: Vector3, glide: float) -> void:
	var blend: float = _level.cue_sheet.blend_metres
	var nearest := blend
	var beyond: FrissonRoom = null
	for door: Dictionary in room.cues.doors:
		var distance := feet.distance_to(
			Vector3(door.position[0], door.position[1], door.position[2])
		)
		if distance < nearest:
			nearest = distance
			beyond = _level.rooms[int(door.to)]
	var angle := (1.0 - nearest / blend) * PI / 4
	var powers: Dictionary[AudioStreamPlayer, float] = {}
	_add_bed(powers, room, BUS, cos(angle))
	_add_bed(powers, beyond, BUS, sin(angle))
	for way: Vector3 in [Vector3.UP, Vector3.DOWN]:
		var other := _level.room_at(feet + way * FrissonRoom.STOREY_HEIGHT)
		_add_bed(powers, other if other != room else null, MUFFLED_BUS, MUFFLED_GAIN)
	for bed: AudioStreamPlayer in _beds.values():
		bed.volume_linear = maxf(lerpf(bed.volume_linear, sqrt(powers.get(bed, 0.0)), glide), 1e-6)
		bed.stream_paused = bed.volume_linear < 1e-5


func _add_bed(
	powers: Dictionary[AudioStreamPlayer, float], room: FrissonRoom, bus: StringName, share: float
) -> void:
	if room == null or (room.bed == null and room.cues.sound == null):
		return
	var stream := room.bed if room.bed != null else _stream_of(room.cues.sound)
	if [stream, bus] not in _beds:
		var made := AudioStreamPlayer.new()
		made.stream = stream
		made.bus = bus
		made.volume_linear = 1e-6
		# For a bed of the designer's own that is not set to loop.
		made.finished.connect(made.play)
		add_child(made)
		made.play()
		_beds[[stream, bus]] = made
	var gain: float = (
		db_to_linear(room.bed_volume_db) * (1.0 if room.bed != null else room.cues.gain)
	)
	var bed := _beds[[stream, bus]]
	powers[bed] = powers.get(bed, 0.0) + pow(share * gain, 2)


func _place(cue: Dictionary, on_floor: Vector3) -> AudioStreamPlayer3D:
	var sound := AudioStreamPlayer3D.new()
	sound.stream = _stream_of(cue.sound)
	sound.position = on_floor + Vector3.UP * 1.2
	sound.volume_linear = cue.gain
	sound.max_db = sound.volume_db
	sound.unit_size = 2.0
	sound.max_distance = 20.0
	sound.attenuation_filter_cutoff_hz = 20500.0
	sound.bus = REVERB_BUS
	add_child(sound)
	return sound


func _scatter_detail(room: FrissonRoom) -> void:
	var is_new := func(cue: Dictionary) -> bool: return cue.sound != _last_detail
	var choices: Array = room.cues.details.filter(is_new)
	if choices.is_empty():
		return
	var cue: Dictionary = choices[_random.randi_range(0, choices.size() - 1)]
	_last_detail = cue.sound
	var box := room.boxes[_random.randi_range(0, room.boxes.size() - 1)]
	var sound := _place(cue, box.position + box.size * Vector3(_random.randf(), 0, _random.randf()))
	sound.finished.connect(sound.queue_free)
	sound.play()


func _sting(trigger: String, element := "") -> void:
	var room := _level.room
	for index: int in 0 if room == null else room.cues.stingers.size():
		var cue: Dictionary = room.cues.stingers[index]
		var is_due: bool = cue.trigger == trigger and cue.get("element", "") == element
		if is_due and [room, index] not in _played_stingers:
			_played_stingers.append([room, index])
			var sound := AudioStreamPlayer.new()
			sound.stream = _stream_of(cue.sound)
			sound.volume_linear = cue.gain
			sound.bus = REVERB_BUS
			sound.finished.connect(sound.queue_free)
			add_child(sound)
			sound.play()
