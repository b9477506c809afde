using System.Globalization;

namespace MsaTools.Text.Templates;

/// <summary>Names messages by their words, so that a message has the same name in every log.</summary>
/// <remarks>Users store these names, so the hash must not change.</remarks>
internal static class MessageIds
{
    /// <summary>Stands between a message's name and its outcome.</summary>
    public const char Separator = '-';

    private const int Digits = 12;

    /// <summary>
    /// A name after a label may vary in one log and not in the next, so it counts only where two messages of one log
    /// differ in nothing else.
    /// </summary>
    public static void Assign(List<MessageCluster> clusters, MessageReader reader)
    {
        string Hash(IEnumerable<Symbol> symbols) =>
            KeyHash
                .Of(string.Join(' ', symbols.Select(symbol => reader.Word(symbol.Word))))
                .ToString("x16", CultureInfo.InvariantCulture)[..Digits];
        static bool IsSteady(Symbol symbol) =>
            !symbol.IsValue && (symbol.Has(Cues.Fixed | Cues.Grammar) || !symbol.Has(Cues.AfterLabel));
        foreach (var same in clusters.GroupBy(cluster => Hash(cluster.Symbols.Where(IsSteady))))
        {
            foreach (var cluster in same)
            {
                cluster.Id = same.Count() == 1 ? same.Key : Hash([default, .. cluster.Symbols]);
            }
        }
    }
}
