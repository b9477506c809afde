using System.Buffers;

namespace MsaTools.Texts;

/// <summary>A word, a mark of punctuation, or a run of values, by its place in a line.</summary>
internal record struct LogToken(int Start, int Length, bool IsValue)
{
    public readonly int End => Start + Length;
}

/// <summary>Cuts a line of any log into tokens, and tells which of them are values by their look.</summary>
/// <remarks>
/// A value has a digit, is a path or a truth value, follows an equals sign, or belongs to a number: as its unit, as a
/// month or weekday, or as part of a hexadecimal address. Neighbouring values make one token, so lists of any length
/// look alike.
/// </remarks>
internal static class LogTokens
{
    private static readonly SearchValues<char> Marks = SearchValues.Create("=,;:()[]{}\"'<>|");
    private static readonly SearchValues<char> PathEnds = SearchValues.Create("\"',;)]");
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    private static readonly string[] Constants = ["true", "false", "null", "none", "nil"];
    private static readonly string[] Units = "b kb mb gb tb kib mib gib bytes s sec ms us ns am pm".Split(' ');
    private static readonly string[] Dates = (
        "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec Mon Tue Wed Thu Fri Sat Sun January February March April June "
        + "July August September October November December Monday Tuesday Wednesday Thursday Friday Saturday Sunday"
    ).Split(' ');

    [MethodImpl(Jit.Hot)]
    public static void Split(string line, List<LogToken> tokens)
    {
        tokens.Clear();
        for (int start = 0; start < line.Length; )
        {
            if (char.IsWhiteSpace(line[start]))
            {
                start++;
                continue;
            }
            bool isAssigned = tokens.Count > 0 && tokens[^1].Length == 1 && line[tokens[^1].Start] == '=';
            var (end, isValue) = Scan(line, start, isAssigned);
            bool followsValue = tokens.Count > 0 && tokens[^1].IsValue;
            bool continuesList =
                tokens.Count > 1
                && tokens[^2].IsValue
                && tokens[^1].Length == 1
                && line[tokens[^1].Start] is ',' or ':' or ';' or '|';
            if (!isValue && !Marks.Contains(line[start]))
            {
                isValue = isAssigned || IsValueWord(line, start, end, followsValue, continuesList);
            }
            if (isValue && continuesList && !followsValue)
            {
                tokens.RemoveAt(tokens.Count - 1);
            }
            if (isValue && (followsValue || continuesList))
            {
                tokens[^1] = tokens[^1] with { Length = end - tokens[^1].Start };
            }
            else
            {
                tokens.Add(new LogToken(start, end - start, isValue));
            }
            start = end;
        }
    }

    /// <summary>Where a token ends, and whether its own characters make it a value.</summary>
    [MethodImpl(Jit.Inline)]
    private static (int End, bool IsValue) Scan(string line, int start, bool isAssigned)
    {
        if (isAssigned && line[start] == '"' && line.IndexOf('"', start + 1) is >= 0 and int closing)
        {
            return (closing + 1, true);
        }
        if (Marks.Contains(line[start]))
        {
            return (start + 1, false);
        }
        int end = start;
        int slashes = 0;
        bool hasDigit = false;
        for (; end < line.Length && !char.IsWhiteSpace(line[end]) && !Marks.Contains(line[end]); end++)
        {
            hasDigit |= char.IsAsciiDigit(line[end]);
            slashes += line[end] is '/' or '\\' ? 1 : 0;
        }

        // A path or address goes on through the marks of its drive, port and query.
        bool isPath =
            (line[start] == '/' && end > start + 1) || line.AsSpan(end) is [':', '/', '/', ..] or [':', '\\', ..];
        while (isPath && end < line.Length && !char.IsWhiteSpace(line[end]) && !PathEnds.Contains(line[end]))
        {
            end++;
        }
        end -= isPath && line[end - 1] == ':' ? 1 : 0;
        return (end, hasDigit || isPath || slashes > 1);
    }

    [MethodImpl(Jit.Hot)]
    private static bool IsValueWord(string line, int start, int end, bool followsValue, bool continuesList)
    {
        const int LongestHexGroup = 4;
        const int LongestDate = 9;
        var word = line.AsSpan(start, end - start);
        if (word.Length > LongestDate)
        {
            return false;
        }
        var next = line.AsSpan(end);
        bool isHex = word.Length is > 1 and <= LongestHexGroup && !word.ContainsAnyExcept(HexDigits);
        if (
            isHex
            && (
                (continuesList && line[start - 1] == ':') || (next is [':', var digit, ..] && HexDigits.Contains(digit))
            )
        )
        {
            return true;
        }
        if (IsAmong(word, Constants) || (followsValue && IsAmong(word, Units)))
        {
            return true;
        }
        if (!char.IsAsciiLetterUpper(word[0]))
        {
            return false;
        }

        // A weekday may have its month between it and the number.
        const int Reach = 12;
        bool isNearNumber = followsValue || next[..Math.Min(next.Length, Reach)].ContainsAnyInRange('0', '9');
        return isNearNumber && IsAmong(word, Dates);
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsAmong(ReadOnlySpan<char> word, string[] words)
    {
        foreach (string other in words)
        {
            if (other.Length == word.Length && word.Equals(other, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }
        return false;
    }
}
