using System.Globalization;
using System.Text;

namespace MsaTools.Model.Tokens;

/// <summary>Cuts a name into terms, without the differences that do not make it another name.</summary>
internal static class Phrase
{
    /// <summary>Letters that Unicode does not take apart into a plain letter and a mark.</summary>
    private const string Marked = "øłđðħıς";
    private const string Unmarked = "olddhiσ";

    /// <summary>Adds the terms of a text, with a list to reuse for its tokens. A blank text has none.</summary>
    [MethodImpl(Jit.Hot)]
    public static void AddTerms(string text, List<Term> terms, List<Token> tokens)
    {
        ReadOnlySpan<char> plain = Ascii.IsValid(text) ? text : Decomposed(text);
        int before = terms.Count;
        Tokenizer.Split(plain, tokens);
        int done = 0;
        foreach (var token in tokens)
        {
            if (token.Kind is >= TokenKind.Version and <= TokenKind.Login)
            {
                AddWords(plain[done..token.Start], null, terms);
                AddTyped(token.In(plain), token.Kind, terms);
                done = token.End;
            }
        }
        AddWords(plain[done..], null, terms);
        if (terms.Count == before && text.Trim() is { Length: > 0 } punctuation)
        {
            terms.Add(new Term(punctuation, TermKind.Word));
        }
    }

    public static List<string> Words(string text)
    {
        var terms = new List<Term>();
        AddTerms(text, terms, []);
        return terms.ConvertAll(term => term.Text);
    }

    /// <summary>Letters and their accents as one symbol each, whichever way they were typed.</summary>
    public static string Composed(string text) => Normalized(text, NormalizationForm.FormC);

    private static void AddTyped(ReadOnlySpan<char> token, TokenKind kind, List<Term> terms)
    {
        if (kind == TokenKind.Version)
        {
            AddWords(token.TrimStart("vV"), null, terms);
        }
        else if (kind is TokenKind.Address or TokenKind.Identifier)
        {
            // An address is the same one with its mask or its port, as a host is with its domain.
            int suffix = token.Contains('.') && token.Count(':') == 1 ? token.IndexOf(':') : token.IndexOf('/');
            terms.Add(new Term(Canonical(token[..(suffix < 0 ? token.Length : suffix)].ToString()), TermKind.Key));
            AddWords(token[(suffix < 0 ? token.Length : suffix)..], TermKind.Domain, terms);
        }
        else if (token.IndexOf('\\') is > 0 and int backslash)
        {
            AddWords(token[..backslash], TermKind.Realm, terms);
            AddWords(token[backslash..], null, terms);
        }
        else
        {
            int domain = token.IndexOf(kind == TokenKind.Login ? '@' : '.');
            AddWords(token[..domain], null, terms);
            AddWords(token[domain..], TermKind.Domain, terms);
        }
    }

    /// <summary>One spelling for each address or GUID.</summary>
    private static string Canonical(string key) =>
        key.AsSpan().Count('.') == 3 && !key.Contains(':')
            ? string.Join('.', key.Split('.').Select(part => part.TrimStart('0').PadLeft(1, '0')))
        : key.Contains(':') && System.Net.IPAddress.TryParse(key, out var address) ? address.ToString()
        : string.Concat(key.Where(char.IsAsciiHexDigit).Select(char.ToLowerInvariant));

    /// <summary>Digits and symbols are terms of their own, and punctuation is dropped.</summary>
    [MethodImpl(Jit.Hot)]
    private static void AddWords(ReadOnlySpan<char> plain, TermKind? qualifier, List<Term> terms)
    {
        const int MostOnStack = 256;
        Span<char> word = plain.Length <= MostOnStack ? stackalloc char[plain.Length] : new char[plain.Length];
        int length = 0;
        var kind = Kind.None;
        bool isJoined = false;
        for (int i = 0; i <= plain.Length; i++)
        {
            char symbol = i < plain.Length ? char.ToLowerInvariant(plain[i]) : ' ';

            // O'Brien and B.C. are one word each.
            bool isDotted =
                symbol == '.'
                && i > 0
                && char.IsLetter(plain[i - 1])
                && (i == 1 || !char.IsLetter(plain[i - 2]))
                && i + 1 < plain.Length
                && char.IsLetter(plain[i + 1])
                && (i + 2 == plain.Length || !char.IsLetter(plain[i + 2]));
            if (isDotted || symbol is '\'' or '’' or (>= '\u0300' and <= '\u036F') or '\u200D' or '\uFE0F')
            {
                continue;
            }
            var own = symbol is '+' or '#' or '-' && IsSign(plain, i, kind, length) ? Kind.Sign : KindOf(symbol);
            if (own != kind && length > 0)
            {
                // After a decimal point, zeros count.
                bool isFraction = plain[..(i - length)] is [.., >= '0' and <= '9', '.'];
                var digits = kind == Kind.Digit && !isFraction ? word[..(length - 1)] : default;
                int zeros = digits.Length - digits.TrimStart('0').Length;
                var role = qualifier
                    ?? (
                        kind == Kind.Digit ? TermKind.Number
                        : kind == Kind.Sign ? TermKind.Key
                        : TermKind.Word
                    );
                terms.Add(new Term(new string(word[zeros..length]), role, isJoined, byte.CreateSaturating(zeros)));
                length = 0;
                isJoined = true;
            }
            kind = own;
            isJoined &= !char.IsWhiteSpace(symbol);
            if (own != Kind.None)
            {
                word[length++] =
                    symbol > 127 && Marked.IndexOf(symbol) is >= 0 and int place ? Unmarked[place] : symbol;
            }
        }
    }

    /// <summary>
    /// Whether a mark ends a word and makes it another, as in C#, C++ and A-. After a longer word, a hyphen is a dash.
    /// </summary>
    private static bool IsSign(ReadOnlySpan<char> plain, int place, Kind before, int length)
    {
        const int LongestGrade = 3;
        var rest = plain[place..].TrimStart(plain[place]);
        return plain[place] switch
        {
            '-' => before == Kind.Letter
                && length <= LongestGrade
                && (rest is [] or [')' or ',', ..] || (length == 1 && rest[0] == ' ')),
            '#' => before == Kind.Letter && (rest.IsEmpty || !char.IsLetterOrDigit(rest[0])),
            _ => before is Kind.Letter or Kind.Sign && (rest.IsEmpty || !char.IsLetter(rest[0])),
        };
    }

    private static string Decomposed(string text) =>
        Normalized(text, NormalizationForm.FormKD)
            .Replace("ß", "ss", StringComparison.Ordinal)
            .Replace("æ", "ae", StringComparison.OrdinalIgnoreCase)
            .Replace("œ", "oe", StringComparison.OrdinalIgnoreCase);

    private static string Normalized(string text, NormalizationForm form)
    {
        try
        {
            return text.Normalize(form);
        }
        catch (ArgumentException)
        {
            // Half of a surrogate pair has no normal form, and is compared as it is.
            return text;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Kind KindOf(char symbol) =>
        char.IsLetter(symbol) ? Kind.Letter
        : char.IsDigit(symbol) ? Kind.Digit
        : symbol == '+' ? Kind.Symbol
        : symbol < 128 || char.IsWhiteSpace(symbol) || char.IsPunctuation(symbol) ? Kind.None
        : char.GetUnicodeCategory(symbol) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
            ? Kind.Letter
        : char.GetUnicodeCategory(symbol) is UnicodeCategory.Format or UnicodeCategory.Control ? Kind.None
        : Kind.Symbol;

    private enum Kind
    {
        None,
        Letter,
        Digit,
        Symbol,
        Sign,
    }
}
