using System.Buffers;

namespace MsaTools.Model.Tokens;

/// <summary>Reads a text as typed tokens, for matching, templates and drift alike.</summary>
/// <remarks>A token is one run of <see cref="Characters"/>, or several that make a time, address or path.</remarks>
internal static class Tokenizer
{
    private const int LongestHexGroup = 4;
    private const int MacDigits = 12;
    private const int ShortestHash = 16;
    private const int LongestAddress = 45;

    private static readonly SearchValues<char> Hex = SearchValues.Create("0123456789abcdefABCDEF");
    private static readonly SearchValues<char> HexAndMarks = SearchValues.Create("0123456789abcdefABCDEF:.-");
    public static readonly SearchValues<char> Dotted = SearchValues.Create("0123456789.");

    /// <summary>Top-level domains that are seldom the end of a file's or a setting's name.</summary>
    private static readonly WordSet TopDomains = new(
        """
        com net org edu gov mil biz io cloud local localdomain lan corp internal intra intranet home arpa example
        uk de fr nl be ch at es se dk fi ie cz ru eu us ca au nz jp cn hk tw kr sg br mx za
        """
    );

    [MethodImpl(Jit.Hot)]
    public static void Split(ReadOnlySpan<char> text, List<Token> tokens)
    {
        tokens.Clear();
        for (int start = 0; start < text.Length; )
        {
            if (Characters.Of(text[start]) == Traits.Blank)
            {
                start++;
                continue;
            }
            tokens.Add(Scan(text, start));
            start = tokens[^1].End;
        }
    }

    public static bool IsHex(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(Hex);

    [MethodImpl(Jit.Hot)]
    private static Token Scan(ReadOnlySpan<char> text, int start)
    {
        int end = Characters.EndOfRun(text, start, out var traits);
        if (text[start] == ':' || (end < text.Length && text[end] == ':' && end - start <= LongestHexGroup))
        {
            int length = ColonAddressLength(text[start..]);
            if (length > 0 && (start == 0 || !char.IsLetterOrDigit(text[start - 1])))
            {
                return new Token(start, start + length, TokenKind.Address);
            }
        }
        if (traits == Traits.Mark)
        {
            return new Token(start, end, TokenKind.Mark);
        }
        bool isRooted = text[start] is '/' or '\\' && end > start + 1;
        if (WebFieldLength(text[start..], end - start, isRooted) is > 0 and int field)
        {
            return new Token(start, start + field, TokenKind.Path);
        }
        if (isRooted || text[end..] is [':', '/', '/', ..] or [':', '\\', ..])
        {
            return new Token(start, EndOfPath(text, end), TokenKind.Path);
        }

        // A time goes on through its colons, and an address through its port.
        while (char.IsAsciiDigit(text[end - 1]) && text[end..] is [':', >= '0' and <= '9', ..])
        {
            end = Characters.EndOfRun(text, end + 1, out var more);
            traits |= more;
        }
        return new Token(start, end, KindOf(text[start..end], traits));
    }

    /// <summary>
    /// The length of a request's target, of a path with a query, or of a text with plus signs for its blanks, all of
    /// which go on through their marks; 0 for anything else.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static int WebFieldLength(ReadOnlySpan<char> text, int run, bool isRooted)
    {
        bool isEncoded = text[(run - 1)..] is ['+', '(', ..];
        if (!isRooted && !isEncoded)
        {
            return 0;
        }
        int length = text.IndexOfAny(' ', '\t', '"') is >= 0 and int blank ? blank : text.Length;
        bool hasQuery = text[..length].Contains('?') && text[..length].Contains('&') && !text[..length].Contains(',');
        return
            (isEncoded || hasQuery || text[length..].StartsWith(" HTTP/"))
            && !text[..length].ToString().Any(char.IsWhiteSpace)
            ? length
            : 0;
    }

    /// <summary>A path goes on through the marks of its drive, port and query.</summary>
    private static int EndOfPath(ReadOnlySpan<char> text, int end)
    {
        for (int next = end; next < text.Length && Characters.Of(text[next]) != Traits.Blank; )
        {
            if (text[next] is not (':' or '=' or '.') && Characters.Of(text[next]) == Traits.Mark)
            {
                break;
            }
            next = Characters.EndOfRun(text, next, out var traits);
            end = traits == Traits.Mark ? end : next;
        }
        return end;
    }

    /// <summary>The length of the IPv6 or MAC address that a text starts with; 0 if there is none.</summary>
    private static int ColonAddressLength(ReadOnlySpan<char> text)
    {
        const int MacColons = 5;
        int end = 0;
        for (int next = 0; next < Math.Min(text.Length, LongestAddress); )
        {
            if (text[next] == ':')
            {
                next++;
                continue;
            }
            if (!Hex.Contains(text[next]))
            {
                break;
            }
            int after = Characters.EndOfRun(text, next, out _);
            var group = text[next..after];
            group = group.IndexOfAny('/', '%') is > 0 and int suffix ? group[..suffix] : group;
            if ((group.Length > LongestHexGroup || !IsHex(group)) && !IsIPv4(group))
            {
                break;
            }
            end = next = after;
        }
        var address = text[..end];
        bool isShortened = address.Contains("::", StringComparison.Ordinal) && address.ContainsAnyInRange('0', '9');
        bool startsWell = address is not [':', not ':', ..];
        return startsWell && (isShortened || address.Count(':') >= MacColons) ? end : 0;
    }

    [MethodImpl(Jit.Hot)]
    private static TokenKind KindOf(ReadOnlySpan<char> token, Traits traits)
    {
        if (traits is Traits.Letter or Traits.Ideograph)
        {
            return TokenKind.Word;
        }
        bool hasDigit = (traits & Traits.Digit) != 0;
        if (hasDigit && NumericKind(token) is { } numeric)
        {
            return numeric;
        }
        if ((traits & Traits.Slash) != 0)
        {
            int slashes = token.Count('/') + token.Count('\\');
            if (slashes > 1)
            {
                return TokenKind.Path;
            }
            if (token.IndexOfAny('\\', '@') is > 0 and int at && at < token.Length - 1 && char.IsLetter(token[0]))
            {
                return TokenKind.Login;
            }
        }
        else if ((traits & Traits.Dot) != 0 && IsHostName(token))
        {
            return TokenKind.HostName;
        }
        bool hasLetter = (traits & Traits.Letter) != 0;
        return hasDigit ? (hasLetter ? TokenKind.Code : TokenKind.Number)
            : hasLetter ? TokenKind.Word
            : TokenKind.Mark;
    }

    private static TokenKind? NumericKind(ReadOnlySpan<char> token)
    {
        if (IsIPv4(token.IndexOfAny('/', ':') is > 0 and int suffix ? token[..suffix] : token))
        {
            return TokenKind.Address;
        }
        if (IsTime(token))
        {
            return TokenKind.Time;
        }
        bool isMarked = token[0] is 'v' or 'V';
        if (!token[(isMarked ? 1 : 0)..].ContainsAnyExcept(Dotted) && token.Count('.') >= (isMarked ? 1 : 2))
        {
            return TokenKind.Version;
        }
        if (token.Length < MacDigits || token.ContainsAnyExcept(HexAndMarks))
        {
            return null;
        }
        int hyphens = token.Count('-');
        int dots = token.Count('.');
        return (token.Length - hyphens - dots, hyphens, dots) switch
        {
            (MacDigits, 5, 0) or (MacDigits, 0, 2) => TokenKind.Address,
            (32, 4, 0) or (>= ShortestHash, 0, 0) => TokenKind.Identifier,
            _ => null,
        };
    }

    private static bool IsIPv4(ReadOnlySpan<char> token) =>
        token.Length is >= 7 and <= 15 && token.Count('.') == 3 && !token.ContainsAnyExcept(Dotted);

    /// <summary>Whether it holds hours and minutes, or starts with a date in figures.</summary>
    private static bool IsTime(ReadOnlySpan<char> token)
    {
        if (!char.IsAsciiDigit(token[0]))
        {
            return false;
        }
        if (token.LastIndexOf(':') is > 0 and int last && token.IndexOf(':') is int first)
        {
            return first < last || (first <= 2 && token[first..] is [_, _, _] or [_, _, _, '.', ..]);
        }
        return token
            is [_, _, _, _, '-' or '/' or '.', '0' or '1', _, '-' or '/' or '.', <= '3', _, ..]
                or [_, _, '-' or '/' or '.', _, _, '-' or '/' or '.', '1' or '2', _, _, _]
                or [_, _, '/', _, _, '/', _, _];
    }

    /// <summary>It ends in a known domain, or has a number in its first label and two more labels.</summary>
    private static bool IsHostName(ReadOnlySpan<char> token)
    {
        token = token.IndexOf(':') is > 0 and int port ? token[..port] : token;
        int first = token.IndexOf('.');
        int last = token.LastIndexOf('.');
        if (first <= 0 || token.Length - last <= 2 || token[last..].ContainsAnyInRange('0', '9'))
        {
            return false;
        }
        return (first < last && char.IsLetter(token[0]) && token[..first].ContainsAnyInRange('0', '9'))
            || (last > 1 && TopDomains.Contains(token[(last + 1)..]));
    }
}
