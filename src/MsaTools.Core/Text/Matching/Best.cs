namespace MsaTools.Text.Matching;

/// <summary>A candidate, by its number, and how similar it is.</summary>
internal readonly record struct Hit(int Candidate, double Similarity);

/// <summary>
/// The best few of the hits offered, best first. The earlier candidate wins a tie, in whatever order they come.
/// </summary>
internal sealed class Best(int most)
{
    /// <summary>A hit below this cannot get in. It may be read while another thread offers.</summary>
    public double Least { get; private set; } = double.NegativeInfinity;

    public List<Hit> Hits { get; } = [];

    [MethodImpl(Jit.Inline)]
    public void Offer(int candidate, double similarity)
    {
        if (similarity >= Least)
        {
            Insert(new Hit(candidate, similarity));
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Insert(Hit hit)
    {
        int low = 0;
        for (int high = Hits.Count; low < high; )
        {
            int middle = (low + high) / 2;
            var other = Hits[middle];
            if (
                other.Similarity > hit.Similarity
                || (other.Similarity == hit.Similarity && other.Candidate < hit.Candidate)
            )
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }
        Hits.Insert(low, hit);
        if (Hits.Count > most)
        {
            Hits.RemoveAt(most);
        }
        Least = Hits.Count == most ? Hits[^1].Similarity : Least;
    }
}
