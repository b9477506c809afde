using System.Text.RegularExpressions;
using MsaTools.Model.Tokens;
using MsaTools.Text.Drift.Aligning;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift.Judging;

/// <summary>What an entry says once the parts that are its host's own are masked.</summary>
/// <param name="Text">Its key and value, with a mark for each such part.</param>
internal sealed record Masked(string Text)
{
    public string[] OwnParts { get; init; } = [];

    /// <summary>How many others have one of those parts too.</summary>
    public int Sharers { get; init; }
}

/// <summary>
/// Masks the values that are each host's own: those that hold its name, and those of the right form where the inputs
/// all differ. The name of a key is no evidence.
/// </summary>
/// <param name="names">The names that each input goes by.</param>
/// <param name="reference">The reference's number.</param>
internal sealed class OwnValues(string[][] names, int? reference)
{
    private const string Mark = "\0";
    private const int LeastDiffering = 3;

    /// <summary>The share of the inputs that must differ from all others, so that duplicates can be seen.</summary>
    private const double NearlyAll = 0.6;
    private const double NearlyAllWithReference = 0.75;

    /// <summary>So many different codes are no choice among keywords.</summary>
    private const int ManyCodes = 8;

    /// <summary>A part of an address is a pattern if so many have it, and all but one in ten do.</summary>
    private const int LeastOfPattern = 4;
    private const int PeersPerException = 10;

    [MethodImpl(Jit.Hot)]
    public Masked[] Mask(List<Entry> entries)
    {
        var values = WithoutNames(entries, [.. entries.Select(entry => new Masked(TextOf(entry.Node)))]);
        if (values.DistinctBy(value => value.Text).Take(LeastDiffering).Count() < LeastDiffering)
        {
            return values;
        }
        var known = new Dictionary<string, List<Token>>();
        List<Token> FormsOf(string text) => known.GetValueOrDefault(text) ?? (known[text] = OwnForms.In(text));
        var forms = values.Select((value, place) => IsText(entries[place].Node) ? FormsOf(value.Text) : []).ToArray();

        // From the last to the first, so that a mark does not shift the parts that are yet to be masked.
        for (int slot = forms.Max(own => own.Count) - 1; slot >= 0; slot--)
        {
            var holders = Numbers.Range(values.Length).Where(place => slot < forms[place].Count);
            var commonest = holders.GroupBy(place => forms[place][slot].Kind).MaxBy(same => same.Count())!;
            MaskIfOwn(entries, values, [.. commonest.Select(place => (place, forms[place][slot]))]);
        }
        return values;
    }

    private static bool IsText(ConfigNode node) => node.Kind is not (NodeKind.Number or NodeKind.Boolean);

    private static string TextOf(ConfigNode node) =>
        node.Kind == NodeKind.Statement ? node.Value : $"{node.Key}\n{node.Value}";

    private static int Agreement(Masked[] values) => values.CountEach(value => value.Text).Max(same => same.Value);

    [MethodImpl(Jit.Hot)]
    private static Masked WithoutName(Masked value, string name)
    {
        string text = value.Text;
        for (int start = 0; (start = text.IndexOf(name, start, StringComparison.OrdinalIgnoreCase)) >= 0; start++)
        {
            int end = start + name.Length;
            if (
                (start == 0 || !char.IsLetterOrDigit(text[start - 1]))
                && (end == text.Length || !char.IsLetterOrDigit(text[end]))
            )
            {
                text = text[..start] + Mark + text[end..];
            }
        }
        return text == value.Text ? value : new Masked(text) { OwnParts = [.. value.OwnParts, name] };
    }

    /// <summary>For each part of some addresses, what nearly all have there, or null.</summary>
    private static string?[] Pattern(string[][] addresses)
    {
        int needed = Math.Max(
            Math.Min(LeastOfPattern, addresses.Length),
            addresses.Length - Math.Max(1, addresses.Length / PeersPerException)
        );
        return
        [
            .. Numbers
                .Range(addresses.Max(parts => parts.Length))
                .Select(part =>
                    addresses
                        .CountEach(parts => parts.ElementAtOrDefault(part) ?? "")
                        .FirstOrDefault(same => same.Value >= needed)
                        .Key
                ),
        ];
    }

    /// <summary>A name that all inputs give, as that of their master, is not the own value of its bearer.</summary>
    private Masked[] WithoutNames(List<Entry> entries, Masked[] plain)
    {
        Masked[] masked =
        [
            .. plain.Select((value, place) => names[entries[place].Input].Aggregate(value, WithoutName)),
        ];
        var named = Array.FindAll(masked, value => value.OwnParts.Length > 0);
        if (named.Length < 2 || 2 * named.Length <= masked.Length || Agreement(masked) < Agreement(plain))
        {
            return plain;
        }

        // A template has some other name in that place.
        if (entries[^1].Input == reference && masked[^1].OwnParts.Length == 0)
        {
            string usual = named.CountEach(value => value.Text).MaxBy(same => same.Value).Key;
            string pattern = $@"^{string.Join(@"(\S+)", usual.Split(Mark).Select(Regex.Escape))}\z";
            if (Regex.Match(masked[^1].Text, pattern, RegexOptions.NonBacktracking) is { Success: true } match)
            {
                masked[^1] = new Masked(usual) { OwnParts = [match.Groups[1].Value] };
            }
        }
        return masked;
    }

    [MethodImpl(Jit.Hot)]
    private void MaskIfOwn(List<Entry> entries, Masked[] values, (int Place, Token Token)[] holders)
    {
        string[] parts = Array.ConvertAll(holders, own => own.Token.In(values[own.Place].Text).ToString());
        string[] ofInputs = [.. parts.Where((_, holder) => entries[holders[holder].Place].Input != reference)];
        var counts = parts.CountEach(part => part);
        int inputs = entries.Count(entry => entry.Input != reference);

        // Beside enough inputs the reference is one more host. An input that has its value speaks for that value.
        int differing = (inputs >= LeastDiffering ? parts : ofInputs).Count(part => counts[part] == 1);
        bool isFollowed = ofInputs.Length < parts.Length && counts[parts[^1]] > 1;
        var kind = holders[0].Token.Kind;
        if (
            differing < LeastDiffering
            || differing < (isFollowed ? NearlyAllWithReference : NearlyAll) * entries.Count
            || (kind == TokenKind.Code && differing < ManyCodes && 2 * parts.Count(OwnForms.IsNumbered) <= parts.Length)
        )
        {
            return;
        }
        string[][] split = Array.ConvertAll(parts, part => OwnForms.PartsOf(part, kind));
        string?[] pattern = Pattern(split);
        var sharers = reference is null ? counts : ofInputs.CountEach(part => part);
        foreach (var (holder, (place, token)) in holders.Indexed())
        {
            if (
                pattern
                    .Indexed()
                    .All(usual =>
                        usual.Item is null || usual.Item == (split[holder].ElementAtOrDefault(usual.Index) ?? "")
                    )
            )
            {
                var value = values[place];
                values[place] = new Masked(value.Text[..token.Start] + Mark + value.Text[token.End..])
                {
                    OwnParts = [.. value.OwnParts, parts[holder]],
                    Sharers = Math.Max(
                        value.Sharers,
                        kind == TokenKind.Time ? 0 : sharers.GetValueOrDefault(parts[holder]) - 1
                    ),
                };
            }
        }
    }
}
