using System.Text.RegularExpressions;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Drift.Reading;

/// <summary>Reads the formats that have no parser, by their braces, tags, [headings] or indentation.</summary>
internal sealed partial class LineConfig(Indentation indentation)
{
    /// <summary>Rules are tried in order, and what a file includes takes effect where it stands.</summary>
    private static readonly WordSet RuleVerbs = new(
        "allow deny permit accept reject drop block pass include includeoptional "
            + "hostssl hostnossl rewritecond rewriterule backend frontend"
    );

    /// <summary>Files share most of their lines, so each is taken apart once.</summary>
    private readonly Dictionary<(string, bool, bool), Statement> _statements = [];
    private readonly HashSet<string> _keys = [];

    private readonly List<ConfigNode> _open = [];
    private bool _isUnderHeading;
    private bool _isLiteral;

    private ConfigNode Current => _open[Math.Min(_open.Count, ConfigNode.MostDepth) - 1];

    public static void Read(IReadOnlyList<DriftInput> inputs, Work work)
    {
        var indentation = new Indentation();
        var readers = new LineConfig?[work.Threads];
        work.For(inputs.Count, "Reading settings", (number, worker) =>
        {
            var (input, reader) = (inputs[number], readers[worker] ??= new LineConfig(indentation));
            (input.Format, input.Fault) = (ConfigFormat.Lines, null);
            reader._isLiteral = LiteralFormat().IsMatch(input.Name);
            string[] raw = input.SplitLines();
            input.Root = reader.Read(SourceLines.Of(raw, reader._isLiteral), raw);
        });
        indentation.Nest(work);
        work.For(inputs.Count, null, number => MarkOrder(inputs[number].Root!, IsScript(inputs[number])));
    }

    /// <summary>Whether its lines take effect one after another.</summary>
    private static bool IsScript(DriftInput input) =>
        input.Text!.StartsWith("#!", StringComparison.Ordinal)
        || ScriptName().IsMatch(input.Name)
        || input.Root!.Children is [{ Key: "FROM" }, ..];

    [GeneratedRegex(
        @"(?i)(\.(sh|ps1|bat|cmd|sql|rules)|crontab|sudoers|_hba\.conf|haproxy\.cfg)\z|(docker|container)file[^\\/]*\z"
    )]
    private static partial Regex ScriptName();

    /// <summary>Order counts among rules, among lines that start with no word, and in a script.</summary>
    [MethodImpl(Jit.Hot)]
    private static void MarkOrder(ConfigNode section, bool isScript)
    {
        foreach (var node in section.Children)
        {
            bool hasNoKey = node.Key is not [var start, ..] || !(char.IsLetter(start) || start is '[' or '<' or '_');
            if (isScript || ((hasNoKey || RuleVerbs.Contains(node.Key)) && Statement.Of(node.Text).Sign == 0))
            {
                node.Sequence = "";
            }
            if (node.Children.Count > 0)
            {
                MarkOrder(node, isScript);
            }
        }
    }

    /// <summary>Where statements end in a semicolon, a line without one goes on in the next.</summary>
    private static List<SourceLine> Joined(List<SourceLine> lines)
    {
        static bool IsOpen(SourceLine line) => line is { Block: null, Code: [.., not (';' or '{' or '}')] };
        if (lines.Count(line => line.Code[^1] == ';') <= 2 * lines.Count(IsOpen))
        {
            return lines;
        }
        var joined = new List<SourceLine>(lines.Count);
        foreach (var line in lines)
        {
            if (joined is [.., var last] && IsOpen(last) && line.Code[0] != '}')
            {
                joined[^1] = last with { Code = $"{last.Code} {line.Code}", Block = line.Block };
            }
            else
            {
                joined.Add(line);
            }
        }
        return joined;
    }

    /// <summary>
    /// The records of a file such as APT's sources: "Key: value" lines, in paragraphs that repeat each other's keys.
    /// </summary>
    private List<List<SourceLine>>? Stanzas(List<SourceLine> lines, string[] raw)
    {
        var stanzas = new List<List<SourceLine>>();
        var keys = new List<(string Key, int Stanza)>();
        foreach (var line in lines)
        {
            if (stanzas.Count == 0 || Array.Exists(raw[stanzas[^1][^1].Number..line.Number], string.IsNullOrWhiteSpace))
            {
                stanzas.Add([]);
            }
            stanzas[^1].Add(line);
            if (line.Indent > 0)
            {
                continue;
            }
            if (StatementOf(line.Code) is not { Sign: > 0 } field || line.Code[field.Sign] != ':')
            {
                return null;
            }
            keys.Add((field.Key, stanzas.Count));
        }
        return keys.Distinct().Count() > keys.DistinctBy(own => own.Key).Count() ? stanzas : null;
    }

    /// <summary>Formats in which case and quotes count, and a comment needs a line of its own.</summary>
    [GeneratedRegex(
        @"(\.(properties|env|service|socket|timer|mount|target|slice|network|netdev)|\bsudoers)\z"
            + @"|[\\/](\.env\.|sudoers\.d|systemd[\\/])"
    )]
    private static partial Regex LiteralFormat();

    /// <summary>OpenSSH's blocks run to the next one, however they are indented.</summary>
    [GeneratedRegex(@"^(Host\s+[^\s=]|(?i:match\s+(user|group|host|address|local\w+|rdomain|all|exec|final)\b))")]
    private static partial Regex SshBlock();

    [MethodImpl(Jit.Hot)]
    private ConfigNode Read(List<SourceLine> lines, string[] raw)
    {
        var root = new ConfigNode(NodeKind.Statement);
        _open.Clear();
        _open.Add(root);
        _isUnderHeading = false;

        // A line that ends in a colon or a bar is YAML's, and the braces under it are not the file's own.
        bool hasTags = lines.Exists(line => line.Code is ['<', '/', ..]);
        bool hasBraces =
            lines.Exists(line => line.Code is [.., '{'] or [.., ';', ' ', '}'] or [.., ';', '}'])
            && !lines.Exists(line => line.Code is [.., not ' ', ':'] or [.., ':', ' ', '|' or '>']);
        if (hasTags || hasBraces)
        {
            (hasBraces ? Joined(lines) : lines).ForEach(line => ReadEnclosed(line, hasTags, hasBraces));
            if (_open.Count > (_isUnderHeading ? 2 : 1))
            {
                Add("(not closed)", lines[^1] with { Block = null });
            }
        }
        else if (Stanzas(lines, raw) is { } stanzas)
        {
            stanzas.ForEach(stanza => ReadIndented(Add("(stanza)", stanza[0] with { Block = null }), stanza));
        }
        else
        {
            ReadIndented(root, lines);
        }
        return root;
    }

    [MethodImpl(Jit.Hot)]
    private void ReadIndented(ConfigNode root, List<SourceLine> lines)
    {
        var section = root;
        var run = new List<(ConfigNode Node, int Indent)>();
        int headIndent = 0;

        // RouterOS names a menu, and lists its commands below without indenting them.
        bool hasMenus = lines
            .Zip(lines.Skip(1))
            .Any(pair => pair is ({ Code: ['/', ..] }, { Code: ['a', 'd', 'd', ' ', ..] or ['s', 'e', 't', ' ', ..] }));
        foreach (var line in lines)
        {
            bool isHeading = Statement.IsHeadingText(line.Code);
            bool isBlock = !_isUnderHeading && line.Indent == 0 && line.Code[0] is 'M' or 'm' or 'H';
            if (isHeading || (isBlock && SshBlock().IsMatch(line.Code)) || (hasMenus && line.Code[0] == '/'))
            {
                indentation.Add(section, run);
                (section, run, _isUnderHeading) = (root.Add(Node(line.Code, line)), [], isHeading);
                continue;
            }

            // Under a heading, indentation only marks the further lines of a value.
            bool startsAnew =
                section != root && (!_isUnderHeading || run.Count == 0 || StatementOf(line.Code).Sign > 0);
            headIndent = startsAnew ? line.Indent : headIndent;
            run.Add((Node(line.Code, line), section == root ? line.Indent : (line.Indent > headIndent ? 1 : 0)));
        }
        indentation.Add(section, run);
    }

    private void ReadEnclosed(SourceLine line, bool hasTags, bool hasBraces)
    {
        if (hasTags && line.Code is ['<', '/', .. var name])
        {
            // An end that fits no start stays as a line of its own.
            string start = $"<{name.TrimEnd('>', ' ')}";
            if (!Current.Text.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            {
                Add(line.Code, line);
            }
            Close();
        }
        else if (hasTags && line.Code is ['<', >= 'A', ..] and [.., not '/', '>'] && line.Code.AsSpan().Count('<') == 1)
        {
            _open.Add(Add(line.Code, line));
        }
        else if (_open.Count == (_isUnderHeading ? 2 : 1) && Statement.IsHeadingText(line.Code))
        {
            Close();
            _open.Add(Add(line.Code, line));
            _isUnderHeading = true;
        }
        else if (hasBraces && line.Block is null)
        {
            ReadBraces(line);
        }
        else
        {
            Add(line.Code, line);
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
            string text = code[start..place].Trim();
            start = place + 1;
            var node = text is "" or "," ? null : Add(text, line);
            if (symbol == '{')
            {
                _open.Add(node ?? (Current.Children is [.., { Children: [] } above] ? above : Add("{", line)));
            }
            else if (symbol == '}' && !Close())
            {
                Add("}", line);
            }
        }
    }

    private bool Close()
    {
        bool isOpen = _open.Count > 1;
        _open.RemoveRange(_open.Count - 1, isOpen ? 1 : 0);
        return isOpen;
    }

    private ConfigNode Add(string text, SourceLine line) => Current.Add(Node(text, line));

    [MethodImpl(Jit.Hot)]
    private Statement StatementOf(string text)
    {
        if (!_statements.TryGetValue((text, _isUnderHeading, _isLiteral), out var known))
        {
            known = Statement.Of(text, _isUnderHeading, _isLiteral);
            known = _keys.TryGetValue(known.Key, out string? key) ? known with { Key = key } : known;
            _keys.Add(known.Key);
            _statements[(text, _isUnderHeading, _isLiteral)] = known;
        }
        return known;
    }

    [MethodImpl(Jit.Hot)]
    private ConfigNode Node(string text, SourceLine line)
    {
        var node = StatementOf(text).At(line.Number);
        for (int inner = 0; inner < line.Block?.Length; inner++)
        {
            node.Add(new ConfigNode(NodeKind.Text, line.Block[inner].TrimEnd(), line.Number + inner + 1)).Sequence = "";
        }
        return node;
    }
}
