// StOpt's empirical distribution function at the sample's own points. It needs data without ties.
#include <Eigen/Dense>
// StOpt's header uses Eigen without including it.
#include <StOpt/cdf/fastCDFOnSample.h>

#include "peer.h"

int main(int argc, char **argv) {
  if (argc != 5) return 2;
  long n = atol(argv[2]), d = atol(argv[3]);
  auto *values = static_cast<double *>(read_values(argv[1], n * d));
  Eigen::ArrayXXd points = Eigen::Map<Eigen::ArrayXXd>(values, n, d).transpose();
  Eigen::ArrayXd weights = Eigen::ArrayXd::Ones(n);
  double window = atof(argv[4]), total = 0;
  printf("version StOpt %s\n", RELEASE);
  for (int runs = 0; wants_more(runs, total, window); runs++) {
    fflush(stdout);
    double start = now();
    Eigen::ArrayXd shares = StOpt::fastCDFOnSample(points, weights);
    double seconds = now() - start;
    total += seconds;
    printf("seconds %.9g\nanswer %.0f\n", seconds, (shares * n).round().sum());
  }
}
