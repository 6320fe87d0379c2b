-- Types into a buffer of Neovim 0.11 or later, and checks what its client makes of the server's answers.
--
--     nvim --clean -l integrations/language-server/tests/neovim.lua target/debug/javascript-server

local buffer = vim.api.nvim_get_current_buf()
vim.api.nvim_buf_set_name(buffer, vim.fn.tempname() .. '.js')
vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { "var smile = '😀' + 1", 'half = smile / 2', 'end' })

local deltas = 0
vim.api.nvim_create_autocmd('LspRequest', {
  callback = function(event)
    local request = event.data.request
    if request.type == 'complete' and request.method == 'textDocument/semanticTokens/full/delta' then
      deltas = deltas + 1
    end
  end,
})
assert(vim.lsp.start({ name = 'javascript-server', cmd = { vim.fn.fnamemodify(arg[1], ':p') } }))

local function expect(what, holds)
  local function check()
    vim.cmd.redraw()
    return holds()
  end
  assert(vim.wait(20000, check, 20), 'expected ' .. what)
  print('ok: ' .. what)
end

-- Lines and byte columns count from 0.
local function expect_token(line, column, kind)
  expect(('%s at %d:%d'):format(kind, line, column), function()
    local tokens = vim.lsp.semantic_tokens.get_at_pos(buffer, line, column) or {}
    return #tokens > 0 and vim.iter(tokens):all(function(token) return token.type == kind end)
  end)
end

expect_token(0, 0, 'keyword')
expect_token(0, 21, 'number')
expect_token(1, 13, 'operator')

vim.cmd('normal! gg$i@')
expect('an error after the emoji', function()
  local found = vim.diagnostic.get(buffer)
  return #found == 1 and found[1].lnum == 0 and found[1].col == 21 and found[1].end_col == 22
end)

vim.cmd('normal! ggI/* ')
expect('an unclosed comment', function()
  local found = vim.diagnostic.get(buffer)
  return #found == 1 and found[1].end_lnum == 3 and found[1].message:find('unterminated') ~= nil
end)

vim.cmd('normal! 2G0fsi*/')
vim.cmd('normal! 2G0fscw(')
vim.cmd('normal! 2GA /')
expect('no error', function() return #vim.diagnostic.get(buffer) == 0 end)
expect_token(0, 3, 'comment')
expect_token(1, 0, 'comment')
expect_token(1, 13, 'regexp')
expect_token(2, 0, 'variable')
expect('a delta among the answers', function() return deltas > 0 end)
