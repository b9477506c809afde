namespace MsaTools.Text.Drift;

/// <summary>
/// A file as a tree of statements. Where only indentation nests them, that is left to <see cref="Indentation"/>.
/// </summary>
/// <param name="Name">As it was given.</param>
/// <param name="Root">It has no statement of its own.</param>
/// <param name="Indented">Statements that are not yet in the tree, each with its indentation.</param>
internal sealed record ConfigFile(string Name, ConfigNode Root, List<(ConfigNode Node, int Indent)> Indented);

/// <summary>Reads one file's sections, by its braces, its tags, its [headings] or its indentation.</summary>
internal sealed class ConfigReader
{
    private const int TabWidth = 8;

    /// <summary>Sections that lie deeper are read as parts of the one around them.</summary>
    public const int MostDepth = 64;

    private readonly Statements _statements;
    private readonly DriftOptions _options;
    private readonly int _number;
    private readonly ConfigFile _file;
    private readonly List<ConfigNode> _open;

    private ConfigReader(string name, int number, Statements statements, DriftOptions options)
    {
        _statements = statements;
        _options = options;
        _number = number;
        _file = new ConfigFile(name, new ConfigNode(new Statement("", [], 0), 0), []);
        _open = [_file.Root];
    }

    private enum Syntax
    {
        Indentation,
        Headings,
        Braces,
        Tags,
    }

    private ConfigNode Current => _open[Math.Min(_open.Count, MostDepth) - 1];

    public static ConfigFile Read(NamedText text, int number, Statements statements, DriftOptions options)
    {
        var reader = new ConfigReader(text.Name, number, statements, options);
        string[] raw = text.Text.TrimStart('\uFEFF').Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        ConfigNode JsonNode(string statement, int line) => reader.Node(statement, new SourceLine(statement, "", line));
        if (options.Strict || !JsonSettings.TryRead(string.Join('\n', raw), reader._file.Root, JsonNode))
        {
            reader.ReadLines(reader.Lines(raw));
        }
        if (options.Strict && raw.Length > 1)
        {
            string ends = $"(line ends: {(text.Text.Contains('\r') ? "CRLF" : "LF")})";
            reader._file.Root.Add(reader.Node(ends, new SourceLine(ends, ends, 1)));
        }
        return reader._file;
    }

    private static Syntax SyntaxOf(List<SourceLine> lines) =>
        lines.Exists(line => line.Code.StartsWith("</", StringComparison.Ordinal)) ? Syntax.Tags
        : lines.Exists(line => IsHeading(line.Code)) ? Syntax.Headings
        : lines.Exists(line => line.Code is [.., '{'] or [.., ';', ' ', '}'] or [.., ';', '}']) && !IsYaml(lines)
            ? Syntax.Braces
        : Syntax.Indentation;

    /// <summary>It may hold a script or JSON, whose braces are not its own.</summary>
    private static bool IsYaml(List<SourceLine> lines) =>
        lines.Exists(line => line.Code is [.., ':', ' ', '|' or '>'] or [.., ':', ' ', '|' or '>', '-']);

    private static bool IsHeading(string code) => code is ['[', _, .., ']'] && !code.AsSpan().ContainsAny(',', '$');

    private static int IndentOf(string raw) =>
        raw.TakeWhile(char.IsWhiteSpace)
            .Aggregate(0, (width, blank) => blank == '\t' ? Numbers.RoundUp(width + 1, TabWidth) : width + 1);

    /// <summary>The lines that count. One that ends in a backslash, or within a tag, is joined to the next.</summary>
    private List<SourceLine> Lines(string[] raw)
    {
        var comments = new Comments();
        var lines = new List<SourceLine>(raw.Length);
        for (int line = 0; line < raw.Length - (raw[^1] == "" ? 1 : 0); line++)
        {
            string code = comments.Strip(raw[line]).ToString();
            bool continues =
                !_options.Strict
                && lines is [.., var last]
                && (last.Code is [.., ' ', '\\'] || (last.Code is ['<', >= 'A', ..] && !last.Code.Contains('>')));
            if (continues && code != "")
            {
                lines[^1] = lines[^1] with { Code = $"{lines[^1].Code.TrimEnd('\\').TrimEnd()} {code}" };
            }
            else if (_options.Strict || code is not ("" or "---"))
            {
                lines.Add(new SourceLine(code, raw[line], line + 1));
            }
        }
        return lines;
    }

    private void ReadLines(List<SourceLine> lines)
    {
        var syntax = SyntaxOf(lines);
        foreach (var line in lines)
        {
            if (syntax == Syntax.Indentation)
            {
                _file.Indented.Add(
                    (Node(line.Code, line), line.Code == "" ? Indentation.OfComment : IndentOf(line.Raw))
                );
            }
            else if (syntax == Syntax.Braces && line.Code != "")
            {
                ReadBraces(line);
            }
            else if (syntax == Syntax.Tags && line.Code.StartsWith("</", StringComparison.Ordinal))
            {
                Close();
            }
            else
            {
                bool isHeading = syntax == Syntax.Headings && IsHeading(line.Code);
                bool opensTag =
                    syntax == Syntax.Tags && line.Code is ['<', >= 'A', .., not '/', '>'] or ['<', >= 'A', '>'];
                if (isHeading)
                {
                    Close();
                }
                Add(
                    line.Code,
                    line,
                    opens: isHeading || (opensTag && !line.Code.Contains("</", StringComparison.Ordinal))
                );
            }
        }
    }

    /// <summary>
    /// A line may hold several statements. A brace on a line of its own opens the statement above it.
    /// </summary>
    private void ReadBraces(SourceLine line)
    {
        string code = line.Code;
        bool isQuoted = false;
        int inWord = 0;
        int start = 0;
        for (int place = 0; place <= code.Length; place++)
        {
            char symbol = place < code.Length ? code[place] : ';';
            isQuoted = place < code.Length && isQuoted ^ symbol == '"';

            // The braces of ${name} and of a{2} are parts of a word.
            bool opensInWord =
                symbol == '{' && place > 0 && code[place - 1] != ' ' && code.AsSpan(place + 1) is [not ' ', ..];
            bool closesInWord = symbol == '}' && inWord > 0;
            inWord += isQuoted ? 0 : (opensInWord ? 1 : 0) - (closesInWord ? 1 : 0);
            if (isQuoted || opensInWord || closesInWord || symbol is not ('{' or '}' or ';'))
            {
                continue;
            }
            string text = code[start..place].Trim().Trim(',');
            start = place + 1;
            if (text != "")
            {
                Add(text, line, opens: symbol == '{');
            }
            else if (symbol == '{')
            {
                _open.Add(Current.Children is [.., { Children: null } above] ? above : Current);
            }
            if (symbol == '}')
            {
                Close();
            }
        }
    }

    private void Add(string text, SourceLine line, bool opens)
    {
        var node = Node(text, line);
        Current.Add(node);
        if (opens)
        {
            _open.Add(node);
        }
    }

    private void Close()
    {
        if (_open.Count > 1)
        {
            _open.RemoveAt(_open.Count - 1);
        }
    }

    private ConfigNode Node(string text, SourceLine line)
    {
        // Under Strict, a line of one statement is taken as it stands, with its comment.
        bool isVerbatim = _options.Strict && line.Code.TrimEnd(';', '{', ',', ' ') == text.TrimEnd(';', '{', ',', ' ');
        return new ConfigNode(_statements.Of(isVerbatim ? line.Raw : text, _number), line.Number)
        {
            Layout = isVerbatim ? string.Concat(line.Raw.Select((own, i) => LayoutAt(line.Raw, i))) : null,
            IsIgnored = _options.Ignore.Any(pattern => pattern.IsMatch(line.Raw) || pattern.IsMatch(line.Code)),
        };
    }

    /// <summary>Blanks and quotes stay, and each stretch between them becomes one letter.</summary>
    private static string LayoutAt(string raw, int place)
    {
        static bool IsLayout(char symbol) => char.IsWhiteSpace(symbol) || symbol is '"' or '\'';
        return IsLayout(raw[place]) ? raw[place].ToString() : (place == 0 || IsLayout(raw[place - 1]) ? "x" : "");
    }

    /// <param name="Code">Without its comment and its outer blanks.</param>
    /// <param name="Raw">As it stands.</param>
    /// <param name="Number">From 1.</param>
    private readonly record struct SourceLine(string Code, string Raw, int Number);
}
