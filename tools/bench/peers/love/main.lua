-- The scenes of inkframe-game.js, in LÖVE. contestant.js describes the turns.
local lg = love.graphics
local NAMES = { "Score", "Gold", "HP", "Ammo", "Level", "Wave", "Time" }

local passages = {}
for line in io.lines(os.getenv("BENCH_TEXT")) do passages[#passages + 1] = line end

local COLORS = { { 1, 0.5, 0.25, 1 }, { 0.25, 1, 0.5, 1 }, { 0.5, 0.75, 1, 1 }, { 1, 1, 0.5, 1 } }

local function tileImage(side)
  local pixels = love.image.newImageData(side, side)
  pixels:mapPixel(function(x, y) return (x + 1) / side, (y + 1) / side, 1, 1 end)
  return lg.newImage(pixels)
end

local function scatter(count)
  local things = {}
  for i = 0, count - 1 do
    things[i + 1] = {
      x = i * 7919 % 12791 / 10,
      y = i * 104729 % 7193 / 10,
      speed = 0.25 + i % 7 / 4,
      angle = i / 100,
      size = 4 + i % 12,
      color = COLORS[i % #COLORS + 1],
    }
  end
  return things
end

local scenes = {}

function scenes.paragraph()
  return function(frame)
    lg.printf("Day " .. frame .. ". " .. passages[frame % #passages + 1], 10, 2, 1260, "justify")
  end
end

function scenes.labels()
  return function(frame)
    for i = 0, 999 do
      local text = NAMES[i % #NAMES + 1] .. " " .. (i * 37 + frame * 7) % 10000
      lg.print(text, i % 18 * 70, math.floor(i / 18) * 12 + 4)
    end
  end
end

scenes["short-labels"] = function()
  return function(frame)
    for i = 0, 999 do
      lg.print((i * 37 + frame * 7) % 1000, i % 40 * 32, math.floor(i / 40) * 28 + 4)
    end
  end
end

function scenes.sprites()
  local image, sprites = tileImage(8), scatter(20000)
  return function(frame)
    for i = 1, #sprites do
      local s = sprites[i]
      lg.draw(image, (s.x + s.speed * frame) % 1280, s.y, s.angle + frame / 50, 1, 1, 4, 4)
    end
  end
end

scenes["sprite-batch"] = function()
  local image, sprites = tileImage(8), scatter(20000)
  local batch = lg.newSpriteBatch(image, #sprites, "stream")
  return function(frame)
    batch:clear()
    for i = 1, #sprites do
      local s = sprites[i]
      batch:add((s.x + s.speed * frame) % 1280, s.y, s.angle + frame / 50, 1, 1, 4, 4)
    end
    lg.draw(batch)
  end
end

function scenes.circles()
  local things = scatter(2000)
  return function(frame)
    for i = 1, #things do
      local t = things[i]
      lg.setColor(t.color)
      lg.circle("fill", (t.x + t.speed * frame) % 1280, t.y, t.size)
    end
  end
end

scenes["rounded-rects"] = function()
  local things = scatter(2000)
  return function(frame)
    for i = 1, #things do
      local t = things[i]
      lg.setColor(t.color)
      lg.rectangle("fill", (t.x + t.speed * frame) % 1280, t.y, 16 + t.size, 16, 4)
    end
  end
end

function scenes.lines()
  local things = scatter(2000)
  lg.setLineWidth(2)
  return function(frame)
    for i = 1, #things do
      local t = things[i]
      local left = (t.x + t.speed * frame) % 1280
      lg.setColor(t.color)
      lg.line(left, t.y, left + 30, t.y + 4 * t.size - 38)
    end
  end
end

function scenes.particles()
  local system = lg.newParticleSystem(tileImage(8), 20000)
  system:setPosition(640, 360)
  system:setEmissionRate(9500)
  system:setParticleLifetime(2)
  system:setSpread(2 * math.pi)
  system:setSpeed(20, 170)
  system:setSpin(-3, 3)
  system:setSizes(1, 0.5)
  system:setColors(COLORS[4], { 1, 0.5, 0.25, 0 })
  for _ = 1, 120 do system:update(1 / 60) end
  return function()
    system:update(1 / 60)
    lg.draw(system)
  end
end

-- The batch holds the tiles in view, and is filled again only when the view reaches another cell.
function scenes.tiles()
  local image = tileImage(128)
  image:setFilter("nearest")
  local quads, map = {}, {}
  for i = 0, 63 do quads[i] = lg.newQuad(i % 8 * 16, math.floor(i / 8) * 16, 16, 16, 128, 128) end
  for y = 0, 255 do
    map[y] = {}
    for x = 0, 255 do map[y][x] = (x * 7 + y * 13) % 64 end
  end
  local batch = lg.newSpriteBatch(image, 81 * 46)
  local firstColumn, firstRow
  return function(frame)
    local left, top = frame * 3 % 2560, frame * 2 % 2560
    local column, row = math.floor(left / 16), math.floor(top / 16)
    if column ~= firstColumn or row ~= firstRow then
      firstColumn, firstRow = column, row
      batch:clear()
      for y = row, row + 45 do
        for x = column, column + 80 do batch:add(quads[map[y][x]], x * 16, y * 16) end
      end
    end
    lg.draw(batch, -left, -top)
  end
end

function scenes.mixed()
  local image, units = tileImage(16), scatter(500)
  return function(frame)
    for i = 1, #units do
      local u = units[i]
      local left = (u.x + u.speed * frame) % 1280
      lg.setColor(u.color)
      lg.circle("fill", left, u.y, 12)
      lg.setColor(1, 1, 1)
      lg.draw(image, left, u.y, u.angle + frame / 50, 1, 1, 8, 8)
      lg.setColor(u.color)
      lg.rectangle("fill", left - 12, u.y - 18, 2 * u.size, 3)
      lg.setColor(1, 1, 1)
      lg.print("HP " .. (i - 1 + frame) % 100, math.floor(left) - 12, math.floor(u.y) + 12)
    end
  end
end

function scenes.retained()
  local text = lg.newText(lg.getFont())
  text:setf(passages[1], 1260, "justify")
  return function() lg.draw(text, 10, 2) end
end

function scenes.heap()
  local lp = love.physics
  lp.setMeter(50)
  local world = lp.newWorld(0, 490)
  local function add(type, x, y, shape)
    local body = lp.newBody(world, x, y, type)
    lp.newFixture(body, shape, 1):setFriction(0.3)
    return body
  end
  local pixels = love.image.newImageData(16, 16)
  pixels:mapPixel(function(x, y) return (x + 1) / 16, (y + 1) / 16, 1, 1 end)
  local image = lg.newImage(pixels)
  add("static", 0, 0, lp.newChainShape(false, 0, -2000, 0, 700, 800, 700, 800, -2000))
  add("kinematic", 400, 570, lp.newRectangleShape(200, 16)):setAngularVelocity(0.5)
  local bodies = {}
  for i = 0, 999 do
    local row = math.floor(i / 40)
    local shape = (i + row) % 2 == 1 and lp.newCircleShape(8) or lp.newRectangleShape(16, 16)
    bodies[i + 1] = add("dynamic", 9 + i % 40 * 20 + row % 3, 550 - row * 18, shape)
  end
  for _ = 1, 150 do world:update(1 / 60) end
  return function()
    world:update(1 / 60)
    for i = 1, #bodies do
      local x, y = bodies[i]:getPosition()
      lg.draw(image, x, y, bodies[i]:getAngle(), 1, 1, 8, 8)
    end
  end
end

local drawScene
local times, count, frameStart, turnEnd = {}, 0, 0, 0

local function now() return love.timer.getTime() * 1000 end

function love.load()
  local file = assert(io.open(os.getenv("BENCH_FONT"), "rb"))
  lg.setFont(lg.newFont(love.filesystem.newFileData(file:read("*a"), "font.ttf"), 12))
  file:close()
  drawScene = scenes[os.getenv("BENCH_SCENE")]()
  -- The standard loop sleeps for a millisecond in each frame, which is not work.
  love.timer.sleep = function() end
end

-- A frame lasts from one update to the next.
function love.update()
  local time = now()
  if count > 0 then times[#times + 1] = time - frameStart end
  count, frameStart = count + 1, time
  if time < turnEnd then return end
  if #times > 0 then
    io.write(table.concat(times, " "), "\n")
    io.flush()
    times = {}
  end
  local length = io.read("*l")
  frameStart = now()
  turnEnd = length and frameStart + tonumber(length)
end

local function savePicture(pixels)
  local file = assert(io.open(os.getenv("BENCH_PICTURE"), "wb"))
  file:write(pixels:encode("png"):getString())
  file:close()
end

function love.draw()
  if turnEnd then return drawScene(count) end
  drawScene(0)
  if os.getenv("BENCH_PICTURE") then lg.captureScreenshot(savePicture) end
  love.event.quit()
end

function love.errorhandler(message)
  io.stderr:write(debug.traceback(message), "\n")
  os.exit(1)
end
