using System.Text.RegularExpressions;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Drift.Judging;

/// <summary>Finds the parts of a value that have the form of a name, an address, an id or a time.</summary>
/// <remarks>
/// What could as well be a version or a checksum is left out, and so are a port, a mask and a DNS domain.
/// </remarks>
internal static partial class OwnForms
{
    /// <summary>A longer run of hex digits is a checksum of some content.</summary>
    private const int LongestId = 36;

    /// <summary>A time without a date may be a schedule, and a date without a time may be a version.</summary>
    private const int ShortestDate = 10;

    /// <summary>Versions with four parts mostly start lower.</summary>
    private const int LowestNetwork = 32;

    [MethodImpl(Jit.Hot)]
    public static List<Token> In(string text)
    {
        var tokens = new List<Token>();
        Tokenizer.Split(text, tokens);
        if (tokens.Exists(token => token.Kind is TokenKind.Path or TokenKind.Login))
        {
            // A URL or a login may hold a host's name or address.
            char[] opened = text.ToCharArray();
            foreach (var token in tokens.Where(token => token.Kind is TokenKind.Path or TokenKind.Login))
            {
                Array.ForEach(['/', '\\', '@'], mark => opened.AsSpan(token.Start, token.Length).Replace(mark, ' '));
            }
            Tokenizer.Split(opened, tokens);
        }
        JoinTimeStamps(text, tokens);
        return
        [
            .. tokens
                .Select(token => token with { End = token.Start + OwnLength(text, token) })
                .Where(own => own.Length > 0),
        ];
    }

    /// <summary>Whether a code is counted like web01, as tls12 and sha256 are not.</summary>
    public static bool IsNumbered(string code) => Padded().IsMatch(code);

    /// <summary>
    /// The parts in which peers may have a pattern: those of an address or a SID, and the year of a time.
    /// </summary>
    public static string[] PartsOf(string own, TokenKind kind) =>
        kind == TokenKind.Address || own.StartsWith("S-1-", StringComparison.Ordinal) ? own.Split('.', ':', '-')
        : kind == TokenKind.Time ? [Year().Match(own).Value]
        : [];

    private static int OwnLength(string text, Token token)
    {
        var own = token.In(text);
        return token.Kind switch
        {
            TokenKind.Address when own.Count('.') == 3 => NetworkLength(text.AsSpan(token.Start)),
            TokenKind.Address => own.IndexOf('/') is > 0 and int mask ? mask : (own is "::1" ? 0 : own.Length),
            TokenKind.HostName => own.IndexOf('.'),
            TokenKind.Identifier when own.Length <= LongestId && own.ContainsAnyExcept('0', '-') => own.Length,
            TokenKind.Time when own.Length >= ShortestDate && own.Contains(':') && !Duration().IsMatch(own) =>
                own.Length,
            TokenKind.Code when Name().IsMatch(own) => own.Length,
            _ => 0,
        };
    }

    [MethodImpl(Jit.Hot)]
    private static int NetworkLength(ReadOnlySpan<char> text)
    {
        int length = text.IndexOfAnyExcept(Tokenizer.Dotted) is >= 0 and int end ? end : text.Length;
        string[] parts = text[..length].ToString().Split('.');
        if (!Array.TrueForAll(parts, part => byte.TryParse(part, out _)) || parts[0] is "0" or "127" or "255")
        {
            return 0;
        }
        bool hasMask = text[length..] is ['/', ..] or [' ', '2', '5', '5', '.', ..];
        return hasMask || (byte.TryParse(parts[0], out byte first) && first is 10 or >= LowestNetwork) ? length : 0;
    }

    /// <summary>A time takes in the month, weekday, zone and numbers around it, if it has a date so.</summary>
    private static void JoinTimeStamps(string text, List<Token> tokens)
    {
        bool IsDate(Token token) => token.Kind == TokenKind.Time || DateWords.Names.Contains(token.In(text));
        bool IsPart(Token token) =>
            IsDate(token)
            || token.Kind == TokenKind.Number
            || token.In(text) is ","
            || DateWords.IsZone(token.In(text));
        for (int time = 0; time < tokens.Count; time++)
        {
            if (tokens[time].Kind != TokenKind.Time)
            {
                continue;
            }
            int first = tokens.FindLastIndex(time, token => !IsPart(token)) + 1;
            int end = tokens.FindIndex(time, token => !IsPart(token)) is >= 0 and int next ? next : tokens.Count;
            if (tokens[first..end].Count(IsDate) > 1)
            {
                tokens[first] = new Token(tokens[first].Start, tokens[end - 1].End, TokenKind.Time);
                tokens.RemoveRange(first + 1, end - first - 1);
                time = first;
            }
        }
    }

    [GeneratedRegex(@"^([0-9]+\.)?[0-9:]+(\.[0-9]+)?\z")]
    private static partial Regex Duration();

    [GeneratedRegex(@"^(?!(?i:kb|rev|rc|ver|version|build|release)[-_]?[0-9])([A-Za-z]{2}[\w-]*|S-1-5-21-[0-9-]+)\z")]
    private static partial Regex Name();

    [GeneratedRegex(@"(?<![0-9.])(19|20)[0-9]{2}(?![0-9])")]
    private static partial Regex Year();

    [GeneratedRegex(@"(?<![0-9])0[0-9]|^S-1-5-21-")]
    private static partial Regex Padded();
}
