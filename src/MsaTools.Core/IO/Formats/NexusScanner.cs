using System.Text;

namespace MsaTools.IO.Formats;

/// <summary>Characters and words of NEXUS or MEGA text, without its comments.</summary>
internal sealed class NexusScanner(LineReader lines)
{
    public const int End = -1;

    private const string NameNoteStart = "[MsaTools name ";

    private string _line = "";
    private int _next;

    /// <summary>The whole names that comments have given so far, by the names that stand for them.</summary>
    public Dictionary<string, string> NotedNames { get; } = [];

    /// <summary>A comment that keeps a name which tree programs would refuse. It is escaped as in a URL.</summary>
    public static string NameNote(string written, string whole) =>
        $"{NameNoteStart}{Uri.EscapeDataString(written)} {Uri.EscapeDataString(whole)}]";

    /// <summary>The next character outside comments; a line ends in a line feed.</summary>
    public int Peek()
    {
        for (long depth = 0, opened = 0; ; _next++)
        {
            int symbol = Raw();
            if (symbol == End || (depth == 0 && symbol != '['))
            {
                return depth == 0
                    ? symbol
                    : throw lines.Expected("a ']' to close the comment that starts here", opened);
            }
            opened = depth == 0 ? lines.Number : opened;
            depth +=
                symbol == '[' ? 1
                : symbol == ']' ? -1
                : 0;
        }
    }

    public int Take()
    {
        int symbol = Peek();
        _next += symbol == End ? 0 : 1;
        return symbol;
    }

    public int PeekPastBlanks()
    {
        while (Peek() != End && char.IsWhiteSpace((char)Peek()))
        {
            _next++;
        }
        return Peek();
    }

    /// <summary>A quoted or plain word, or one of ; and =.</summary>
    public string Word()
    {
        int first =
            PeekPastBlanks() != End ? Take() : throw lines.Expected("more before the end of the file; is it cut off?");
        var word = new StringBuilder();
        if (first is '\'' or '"')
        {
            for (long opened = lines.Number; ; word.Append((char)Raw()), _next++)
            {
                if (Raw() == End || word.Length >= Limits.LineLength)
                {
                    throw lines.Expected("the quote that starts here to be closed", opened);
                }
                if (Raw() == first && _line[++_next] != first)
                {
                    return word.ToString();
                }
            }
        }
        for (
            word.Append((char)first);
            first is not (';' or '=') && Peek() is not (End or ';' or '=') && !char.IsWhiteSpace((char)Peek());

        )
        {
            word.Append((char)Take());
        }
        return word.ToString();
    }

    /// <summary>
    /// The symbol in a comment such as [=*] right here, in which we note what the state before it stands in for.
    /// </summary>
    public char? NotedSymbol() => _line.AsSpan(_next) is ['[', '=', char symbol, ']', ..] ? symbol : null;

    /// <summary>The text up to a character that ends it, or to the end of the file.</summary>
    public string Until(Func<char, bool> ends)
    {
        var text = new StringBuilder();
        while (Peek() != End && !ends((char)Peek()))
        {
            text.Append((char)Take());
        }
        return text.ToString();
    }

    /// <summary>The rest of a command as it is written, with its quotes and its semicolon.</summary>
    public string Command()
    {
        var text = new StringBuilder();
        do
        {
            text.Append(Until(symbol => symbol is ';' or '\''));
            if (Peek() == '\'')
            {
                text.Append('\'').Append(Word().Replace("'", "''", StringComparison.Ordinal)).Append('\'');
            }
        } while (Peek() is not (';' or End));
        return Take() == End
            ? throw lines.Expected("';' before the end of the file; is it cut off?")
            : text.Append(';').ToString();
    }

    /// <summary>The rest of a command, as upper-case keys with the values that follow an equals sign.</summary>
    public Dictionary<string, string> Settings()
    {
        var settings = new Dictionary<string, string>();
        while (PeekPastBlanks() != ';')
        {
            string key = Word().ToUpperInvariant();
            settings[key] = PeekPastBlanks() == '=' && Take() == '=' && PeekPastBlanks() != ';' ? Word() : "";
        }
        Take();
        return settings;
    }

    private int Raw()
    {
        if (_next == _line.Length && lines.Next())
        {
            _line = string.Concat(lines.RawLine, "\n");
            _next = 0;
            if (
                lines.Line is [.., ']']
                && lines.Line.StartsWith(NameNoteStart)
                && lines.Line[NameNoteStart.Length..^1].ToString().Split(' ') is [var written, var whole]
            )
            {
                NotedNames[Uri.UnescapeDataString(written)] = Uri.UnescapeDataString(whole);
            }
        }
        return _next < _line.Length ? _line[_next] : End;
    }
}
