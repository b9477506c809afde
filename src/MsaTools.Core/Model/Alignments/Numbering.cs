using System.Text;

namespace MsaTools.Model.Alignments;

/// <summary>
/// Rising numbers from 1, held as runs: the places that residues or columns had before some were cut away.
/// </summary>
internal sealed class Numbering
{
    /// <summary>For each run, its first item's index; and last, the number of items.</summary>
    private readonly List<int> _starts = [0];

    /// <summary>For each run, its first item's number.</summary>
    private readonly List<int> _numbers = [];

    public int Count => _starts[^1];

    public bool HasJumps => _numbers.Count > 1;

    /// <summary>The number of the item at an index from 0.</summary>
    public int this[int index]
    {
        get
        {
            int found = _starts.BinarySearch(0, _numbers.Count, index, null);
            int run = found >= 0 ? found : ~found - 1;
            return _numbers[run] + index - _starts[run];
        }
    }

    public static Numbering Of(IEnumerable<int> numbers)
    {
        var numbering = new Numbering();
        foreach (int number in numbers)
        {
            numbering.Add(number, 1);
        }
        return numbering;
    }

    /// <summary>Reads what <see cref="ToString"/> writes; null unless it holds so many rising numbers.</summary>
    public static Numbering? Parse(string? text, int count)
    {
        var numbering = new Numbering();
        int passed = 0;
        foreach (string run in (text ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] ends = run.Split('-');
            if (
                !int.TryParse(ends[0], out int first)
                || !int.TryParse(ends[^1], out int last)
                || first <= passed
                || last < first
            )
            {
                return null;
            }
            numbering.Add(first, last - first + 1);
            passed = last;
        }
        return count > 0 && numbering.Count == count ? numbering : null;
    }

    /// <summary>The runs, such as "3-5,9".</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        for (int run = 0; run < _numbers.Count; run++)
        {
            int last = this[_starts[run + 1] - 1];
            text.Append(run == 0 ? "" : ",").Append(_numbers[run].Text());
            text.Append(last == _numbers[run] ? "" : "-" + last.Text());
        }
        return text.ToString();
    }

    private void Add(int first, int length)
    {
        if (Count == 0 || first != _numbers[^1] + Count - _starts[^2])
        {
            _numbers.Add(first);
            _starts.Add(Count);
        }
        _starts[^1] += length;
    }
}
