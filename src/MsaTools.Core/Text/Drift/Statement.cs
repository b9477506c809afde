using MsaTools.Model.Tokens;

namespace MsaTools.Text.Drift;

/// <summary>A token of a statement. Equal ones are the same object, which counts the files that have it.</summary>
internal sealed class ConfigWord(string text, TokenKind kind)
{
    private int _lastFile = -1;

    public string Text { get; } = text;

    public TokenKind Kind { get; } = kind;

    public int Files { get; private set; }

    /// <summary>Files must be counted one after another.</summary>
    public void CountIn(int file)
    {
        Files += file == _lastFile ? 0 : 1;
        _lastFile = file;
    }
}

/// <summary>A setting, or the head of a section, without its layout.</summary>
/// <param name="Text">As it is shown.</param>
/// <param name="Words">Its tokens, without quotes. A time stamp is one.</param>
/// <param name="KeyLength">How many of them are its key, where a sign says so; otherwise 0.</param>
internal sealed record Statement(string Text, ConfigWord[] Words, int KeyLength)
{
    public string FirstWord => Words is [var first, ..] ? first.Text : "";

    public bool IsListItem => FirstWord == "-";
}

/// <summary>A statement in its file, and those that stand under it.</summary>
internal sealed class ConfigNode(Statement statement, int line)
{
    public Statement Statement { get; } = statement;

    public int Line { get; } = line;

    /// <summary>Its blanks and quotes, where those are compared.</summary>
    public string? Layout { get; init; }

    /// <summary>Whether a pattern leaves it out. It may still head a section.</summary>
    public bool IsIgnored { get; init; }

    public List<ConfigNode>? Children { get; private set; }

    public void Add(ConfigNode child) => (Children ??= []).Add(child);
}

/// <summary>The statements of one job. Files share most of their lines, so each is cut up once.</summary>
internal sealed class Statements
{
    /// <summary>An equals sign or a colon that comes later than this is a part of a value.</summary>
    private const int LongestKey = 4;

    private readonly Dictionary<string, Statement> _statements = new(StringComparer.Ordinal);
    private readonly Dictionary<string, ConfigWord> _words = new(StringComparer.Ordinal);
    private readonly List<Token> _tokens = [];

    public Statement Of(string text, int file)
    {
        if (!_statements.TryGetValue(text, out var statement))
        {
            _statements[text] = statement = Read(text);
        }
        foreach (var word in statement.Words)
        {
            word.CountIn(file);
        }
        return statement;
    }

    private Statement Read(string text)
    {
        Tokenizer.Split(text, _tokens);
        _tokens.RemoveAll(token => token.In(text) is "\"" or "'");
        JoinTimeStamps(text);
        int sign = _tokens.FindIndex(token =>
            token.In(text) is "=" || (token.In(text) is ":" && text.AsSpan(token.End) is [] or [' ' or '\t', ..])
        );
        bool hasKey = sign is > 0 and <= LongestKey && text[0] != '<';
        return new Statement(text, [.. _tokens.Select(token => Word(token.In(text), token.Kind))], hasKey ? sign : 0);
    }

    private ConfigWord Word(ReadOnlySpan<char> span, TokenKind kind)
    {
        string text = span.ToString();
        return _words.TryGetValue(text, out var word) ? word : _words[text] = new ConfigWord(text, kind);
    }

    /// <summary>
    /// A time takes in the month, weekday, zone and numbers around it, if a month or weekday is among them.
    /// </summary>
    private void JoinTimeStamps(string text)
    {
        bool IsDate(Token token) => token.Kind == TokenKind.Time || DateWords.Names.Contains(token.In(text));
        bool IsPart(Token token) =>
            IsDate(token)
            || token.Kind == TokenKind.Number
            || token.In(text) is ","
            || DateWords.IsZone(token.In(text));
        for (int time = 0; time < _tokens.Count; time++)
        {
            if (_tokens[time].Kind != TokenKind.Time)
            {
                continue;
            }
            int first = _tokens.FindLastIndex(time, token => !IsPart(token)) + 1;
            int end = _tokens.FindIndex(time, token => !IsPart(token)) is >= 0 and int next ? next : _tokens.Count;
            if (_tokens[first..end].Count(IsDate) > 1)
            {
                _tokens[first] = new Token(_tokens[first].Start, _tokens[end - 1].End, TokenKind.Time);
                _tokens.RemoveRange(first + 1, end - first - 1);
                time = first;
            }
        }
    }
}
