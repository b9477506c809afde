using System.Text.RegularExpressions;
using MsaTools.Comparison.Trees;

namespace MsaTools.Analysis;

internal static partial class RowSort
{
    /// <summary>Some of an alignment's rows, put in an order.</summary>
    public static int[] Sorted(Alignment alignment, int[] rows, RowOrder order, Work work) =>
        order switch
        {
            RowOrder.Name =>
            [
                .. rows.OrderBy(row => NameKey(alignment.Rows[row].Name), StringComparer.OrdinalIgnoreCase),
            ],
            RowOrder.Tree =>
            [
                .. RowTree
                    .Order(RowTree.Of([.. rows.Select(row => alignment.Rows[row])], alignment.Scoring, work))
                    .Select(place => rows[place]),
            ],
            _ => rows,
        };

    /// <summary>Padded numbers sort as their values do, so that web9 comes before web10.</summary>
    private static string NameKey(string name) => Digits().Replace(name, number => number.Value.PadLeft(20, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
